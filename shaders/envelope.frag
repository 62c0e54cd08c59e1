uniform float uRimPixels;

in vec4 vColour;
in float vHeight;
in float vAcross;
in vec2 vValue;
in vec2 vBulge;
in float vSpan;
in vec2 vChevron;

void main() {
  float ink = 0.11 + 0.04 * abs(vHeight);
#ifdef CHEVRONS
  // Sheared by the distance from the cable, a stripe becomes an arrowhead.
  float stripe = abs(fract(vChevron.x + 0.7 * abs(vAcross) / vChevron.y) - 0.5);
  ink += 0.06 + 0.3 * coverage((0.145 - stripe) * vChevron.y);
#endif
#ifdef EDGES
  float part = fract(vSpan);
  float inside = length(vValue + part * (1.0 - part) * vBulge) - abs(vAcross);
  ink = (ink + 0.3 * coverage(uRimPixels - inside)) * coverage(inside);
#endif
  gl_FragColor = vec4(vColour.rgb, vColour.a * ink);
}
