in vec2 vPoint;
in vec4 vColour;

void main() {
  float glow = max(1.0 - length(vPoint), 0.0);
  gl_FragColor = vec4(vColour.rgb, vColour.a * glow * glow);
}
