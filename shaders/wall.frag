uniform float uShade;

in vec4 vColour;
in float vAcross;

// A trough lit from above: its top is in shadow, and a sheen lies low in it.
void main() {
  float shade = uShade * vAcross * (0.3 + 0.7 * vAcross);
  float sheen = max(1.0 - 3.5 * abs(vAcross + 0.5), 0.0);
  gl_FragColor = vec4(vColour.rgb * (1.0 - shade) + 0.045 * sheen * sheen, vColour.a);
}
