in vec4 vColour;
in float vRib;
in float vRibbed;
in float vRibPixels;

void main() {
  float rib = coverage((0.045 - abs(fract(vRib) - 0.5)) * vRibPixels);
  gl_FragColor = vec4(vColour.rgb, vColour.a * (0.07 + 0.24 * vRibbed * rib));
}
