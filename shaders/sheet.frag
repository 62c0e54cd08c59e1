in vec3 vColour;
in vec4 vPlace;
in vec4 vInk;

void main() {
  float inside = vPlace.y - abs(vPlace.x);
  float outward = min(abs(vPlace.x) / max(vPlace.y, 1.0), 1.0);
  float fill = vInk.x * (0.07 + 0.09 * outward * outward);
  float rim = vInk.y * 0.26 * coverage(0.04 * vPlace.w + 0.8 - inside);
  // Sheared by the distance from the cable, a stripe becomes an arrowhead.
  float stripe = abs(fract(vPlace.z + vInk.w * 0.7 * abs(vPlace.x) / vPlace.w) - 0.5);
  float pattern = (0.24 * vInk.z + 0.3 * vInk.w) * coverage((0.045 + 0.1 * vInk.w - stripe) * vPlace.w);
  gl_FragColor = vec4(vColour, (fill + rim + pattern) * coverage(inside));
}
