uniform float uRimPixels;

in vec4 vColour;
in float vAcross;
in vec2 vValue;
in vec2 vBulge;
in float vSpan;
in vec2 vChevron;

void main() {
  float part = fract(vSpan);
  float reach = length(vValue + part * (1.0 - part) * vBulge);
  float across = abs(vAcross);
  float outward = across / (reach + 1.0);
  float ink = 0.1 + 0.1 * outward * outward + 0.26 * coverage(uRimPixels + across - reach);
#ifdef CHEVRONS
  // Sheared by the distance from the cable, a stripe becomes an arrowhead.
  float stripe = abs(fract(vChevron.x + 0.7 * across / vChevron.y) - 0.5);
  ink += 0.04 + 0.3 * coverage((0.145 - stripe) * vChevron.y);
#endif
  gl_FragColor = vec4(vColour.rgb, vColour.a * ink * coverage(reach - across));
}
