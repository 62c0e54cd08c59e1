// Each pixel gets the round tube's true normal, and the outline is smoothed here instead of by MSAA.

in vec3 vColour;
in vec3 vSide;
in vec3 vFront;
in vec4 vSection;

void main() {
  float across = min(abs(vSection.x), 1.0) * sign(vSection.x);
  vec3 normal = across * vSide + sqrt(1.0 - across * across) * vFront;
  float alpha = coverage((1.0 - abs(vSection.x)) * vSection.y);
  if (vSection.w > 0.0) alpha *= coverage((0.3 - abs(fract(vSection.z) - 0.5)) * vSection.w);
  if (alpha < 0.02) discard;
  gl_FragColor = vec4(lit(vColour, normal, 0.42), alpha);
}
