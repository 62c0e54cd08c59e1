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

// A point of a disc that is seen squashed: its distance from the centre, and the pixels in a radius that way.
vec2 onDisc(vec2 point, float squash) {
  float size = max(length(point), 1e-4);
  return vec2(size, vRadiusPixels * size / max(length(vec2(point.x / squash, point.y)), 1e-4));
}

float within(vec2 place, float radius) {
  return coverage((radius - place.x) * place.y);
}

float sineAt(vec2 point) {
  // Each half is a parabola, which looks the same and costs far less.
  float x = clamp(point.x / 0.54, -1.0, 1.0);
  float slope = 2.44 * (1.0 - 2.0 * abs(x));
  vec2 off = vec2(point.x - 0.54 * x, point.y + 1.32 * x * (1.0 - abs(x)));
  float gap = sqrt(off.x * off.x + off.y * off.y / (1.0 + slope * slope));
  return coverage((0.075 - gap) * vRadiusPixels);
}

// The generator's face is a sine on a dark screen, and a cable's cut end is its centre conductor in a dark gap.
vec3 marked(vec3 rim, vec2 point, vec2 place, bool dial) {
  vec3 inside = mix(vec3(0.04, 0.06, 0.12), vec3(1.0, 0.7, 0.33), dial ? sineAt(point) : within(place, 0.24));
  return mix(rim, inside, within(place, dial ? 0.82 : 0.74));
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
  float alpha = dot(rim, rim) < 1e-6 ? 1.0 : within(onDisc(rim, squash), 1.0);
  if (cylinder) alpha = min(alpha, coverage((1.0 - abs(vPoint.y)) * vRadiusPixels));

  // A wire's ends are shaded as its length is, so that its pieces join without a bump.
  vec2 slope = cylinder || finish == WIRE ? vec2(0.0, rim.y) : rim;
  vec3 normal = vec3(onScreen(slope), sqrt(max(1.0 - dot(slope, slope), 0.0)));
  vec3 colour = lit(finish == RESISTOR ? resistorBands(vColour.rgb) : vColour.rgb, normal, 0.4);
  if (cylinder) {
    vec2 face = vec2((vPoint.x - vHalfLength) / squash, vPoint.y);
    vec2 point = onScreen(face);
    vec2 place = onDisc(face, squash);
    vec3 cap = vColour.rgb * (1.04 + 0.12 * point.y);
    if (finish != CYLINDER) cap = marked(cap, point, place, finish == DIAL);
    colour = mix(colour, cap, within(place, 1.0));
  }
  gl_FragColor = vec4(colour, vColour.a * alpha);
}
