// A thin line, lit as a round rod. Its width may change along it, as an arrow does.

in vec4 vColour;
in vec2 vSide;
in float vAcross;
in float vHalfWidth;

void main() {
  float across = clamp(vAcross / (vHalfWidth + 0.7), -1.0, 1.0);
  vec3 normal = vec3(across * vSide, sqrt(1.0 - across * across));
  gl_FragColor = vec4(lit(vColour.rgb, normal, 0.2), vColour.a * coverage(vHalfWidth - abs(vAcross)));
}
