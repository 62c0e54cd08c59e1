// Each pixel gets the round tube's true normal, and the outline is smoothed here instead of by MSAA.

in vec4 vColour;
in vec2 vSide;
in float vOnSide;
in float vAcross;
in float vRadiusPixels;
in float vDash;
in float vDashPixels;

void main() {
  float across = clamp(vAcross, -1.0, 1.0);
  vec3 normal = vec3(across * vSide, sqrt(1.0 - across * across));
  float inTube = coverage((1.0 - abs(vAcross)) * vRadiusPixels);
  float inDash = coverage((0.3 - abs(fract(vDash) - 0.5)) * vDashPixels);
  gl_FragColor = vec4(lit(vColour.rgb, normal, 0.42), vColour.a * inTube * inDash * step(0.0, vOnSide));
}
