in vec4 vColour;
in float vAcross;
in float vHalfWidth;
in float vStripe;
in float vStripePixels;
in float vFill;
in float vRim;
in float vRibs;
in float vChevrons;

void main() {
  float inside = vHalfWidth - abs(vAcross);
  float outward = min(abs(vAcross) / max(vHalfWidth, 1.0), 1.0);
  float fill = vFill * (0.07 + 0.09 * outward * outward);
  float rim = vRim * 0.26 * coverage(0.04 * vStripePixels + 0.8 - inside);
  // Sheared by the distance from the cable, a stripe becomes an arrowhead.
  float stripe = abs(fract(vStripe + vChevrons * 0.7 * abs(vAcross) / max(vStripePixels, 1e-3)) - 0.5);
  float pattern = (0.24 * vRibs + 0.3 * vChevrons) * coverage((0.045 + 0.1 * vChevrons - stripe) * vStripePixels);
  gl_FragColor = vec4(vColour.rgb, vColour.a * (fill + rim + pattern) * coverage(inside));
}
