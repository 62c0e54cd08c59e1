// Each pixel gets the round tube's true normal, and the outline is smoothed here instead of by MSAA.

in vec4 vColour;
in vec3 vSide;
in vec3 vFront;
in float vAcross;
in float vRadiusPixels;
in float vDash;
in float vDashPixels;

void main() {
  float across = clamp(vAcross, -1.0, 1.0);
  vec3 normal = across * vSide + sqrt(1.0 - across * across) * vFront;
  float inTube = coverage((1.0 - abs(vAcross)) * vRadiusPixels);
  float inDash = coverage((0.3 - abs(fract(vDash) - 0.5)) * vDashPixels);
  if (inTube * inDash < 0.02) discard;
  gl_FragColor = vec4(lit(vColour.rgb, normal, 0.42), vColour.a * inTube * inDash);
}
