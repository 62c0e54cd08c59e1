in vec2 vPoint;
in vec2 vHeading;
in float vHalfLength;
in float vTilt;
in float vRadiusPixels;
in float vFinish;
in vec4 vColour;

// From one dot to the next, in radii.
const float DOT_PITCH = 4.5;

vec2 onScreen(vec2 local) {
  return local.x * vHeading + local.y * vec2(-vHeading.y, vHeading.x);
}

// How many pixels inside a circle of `radius` a point is, when the circle is seen squashed.
float insideDisc(vec2 point, float radius, float squash) {
  float size = max(length(point), 1e-4);
  return (radius - size) * vRadiusPixels * size / max(length(vec2(point.x / squash, point.y)), 1e-4);
}

// The generator's face: a sine on a dark screen.
vec3 dial(vec3 rim, vec2 face, float squash) {
  vec2 p = onScreen(face);
  float phase = clamp(p.x, -0.54, 0.54) * 5.818;
  float gap = length(vec2(p.x - phase / 5.818, (p.y + 0.33 * sin(phase)) * inversesqrt(1.0 + pow(1.92 * abs(cos(phase)), 2.0))));
  vec3 screen = mix(vec3(0.04, 0.06, 0.12), vec3(1.0, 0.66, 0.3), coverage((0.075 - gap) * vRadiusPixels));
  return mix(rim, screen, coverage(insideDisc(face, 0.82, squash)));
}

// A cable's cut end: the shield, a dark gap, and the centre conductor.
vec3 cutEnd(vec3 rim, vec2 face, float squash) {
  vec3 core = mix(vec3(0.04, 0.06, 0.12), vec3(1.0, 0.8, 0.4), coverage(insideDisc(face, 0.24, squash)));
  return mix(rim, core, coverage(insideDisc(face, 0.74, squash)));
}

vec3 resistorBands(vec3 body) {
  float x = (vPoint.x + vTilt * sqrt(max(1.0 - vPoint.y * vPoint.y, 0.0))) / max(vHalfLength, 0.2);
  vec3 band = x < -0.33 ? vec3(0.42, 0.22, 0.1) : x < 0.33 ? vec3(0.1, 0.35, 0.75) : vec3(0.75, 0.15, 0.12);
  float stripe = coverage((0.17 - abs(fract(1.5 * x + 0.5) - 0.5) / 1.5) * vHalfLength * vRadiusPixels);
  return mix(body, band, abs(x) < 1.0 ? stripe : 0.0);
}

void main() {
  int finish = int(vFinish + 0.5);
  bool cylinder = finish == CYLINDER || finish == DIAL || finish == CUT;
  float squash = cylinder ? max(vTilt, 0.12) : 1.0;
  vec2 rim = vec2(sign(vPoint.x) * max(abs(vPoint.x) - vHalfLength, 0.0) / squash, vPoint.y);
  if (finish == DOTTED && rim.x == 0.0) rim.x = (fract(vPoint.x / DOT_PITCH) - 0.5) * DOT_PITCH;
  float alpha = dot(rim, rim) < 1e-6 ? 1.0 : coverage(insideDisc(rim, 1.0, squash));
  if (cylinder) alpha = min(alpha, coverage((1.0 - abs(vPoint.y)) * vRadiusPixels));

  // A wire's ends are shaded as its length is, so that its pieces join without a bump.
  vec2 slope = cylinder || finish == WIRE ? vec2(0.0, rim.y) : rim;
  vec3 normal = vec3(onScreen(slope), sqrt(max(1.0 - dot(slope, slope), 0.0)));
  vec3 colour = lit(finish == RESISTOR ? resistorBands(vColour.rgb) : vColour.rgb, normal, 0.4);
  if (cylinder) {
    vec2 face = vec2((vPoint.x - vHalfLength) / squash, vPoint.y);
    vec3 cap = vColour.rgb * (1.04 + 0.12 * onScreen(face).y);
    cap = finish == DIAL ? dial(cap, face, squash) : finish == CUT ? cutEnd(cap, face, squash) : cap;
    colour = mix(colour, cap, coverage(insideDisc(face, 1.0, squash)));
  }
  gl_FragColor = vec4(colour, vColour.a * alpha);
}
