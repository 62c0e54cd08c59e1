// From waves to curves in space.

// The height of one volt; the quantity; how far the helix has unfolded; the size of a pixel one unit away.
uniform vec4 uDisplay;

bool showsPower() {
  return int(uDisplay.y) == POWER;
}

// The forward (xy) and backward (zw) parts of the chosen quantity, which add up to its total.
vec4 partsAt(Segment segment, float x) {
  vec4 waves = wavesAt(segment, x);
  if (int(uDisplay.y) == VOLTAGE) return waves;
  vec4 currents = segment.admittance * vec4(waves.xy, -waves.zw);
  return showsPower() ? POWER_HEIGHT * vec4(waves.x * currents.x, 0.0, waves.z * currents.z, 0.0) : currents;
}

vec2 valueOf(vec4 parts, int wave) {
  return wave == FORWARD ? parts.xy : wave == BACKWARD ? parts.zw : parts.xy + parts.zw;
}

// In view space. The real part points up. The imaginary part points the same way on every cable,
// so that three helices still meet in one point at the junction.
vec3 placed(Segment segment, float x, vec2 value) {
  vec3 lift = uDisplay.x * vec3(0.0, value.x, uDisplay.z * value.y);
  return (viewMatrix * vec4(segment.start + x * segment.stride + lift, 1.0)).xyz;
}

vec3 curveAt(Segment segment, float x, int wave) {
  return placed(segment, x, valueOf(partsAt(segment, x), wave));
}

// The direction of a curve, from a step small enough for a wave and large enough for a float.
vec3 tangentAt(Segment segment, float x, vec2 value, vec2 next) {
  vec2 slope = uDisplay.x * (next - value) / TANGENT_STEP;
  return normalize(mat3(viewMatrix) * (segment.stride + vec3(0.0, slope.x, uDisplay.z * slope.y)));
}

// Square to the curve and to the line of sight: the direction in which a tube's outline lies.
vec3 sideOf(vec3 tangent, vec3 point) {
  return normalize(cross(normalize(-point), tangent) + vec3(0.0, 1e-6, 0.0));
}

float pixelAt(vec3 point) {
  return -point.z * uDisplay.w;
}
