// From waves to curves in view space.

uniform vec3 uStart[MAX_CABLES];
uniform vec3 uStride[MAX_CABLES];
uniform int uQuantity;
uniform float uHeight;
uniform float uHelix;
uniform float uPixel;

// One sample of a history: small enough for a wave, and large enough for a float.
const float TANGENT_STEP = 1.0 / SAMPLES_PER_PERIOD;

// The forward (xy) and backward (zw) parts of the chosen quantity, which add up to its total.
vec4 partsAt(int cable, float x) {
  vec4 waves = wavesAt(cable, x, 0.0);
  if (uQuantity == VOLTAGE) return waves;
  vec4 currents = admittanceAt(cable, x) * vec4(waves.xy, -waves.zw);
  if (uQuantity == CURRENT) return currents;
  return POWER_HEIGHT * vec4(waves.x * currents.x, 0.0, waves.z * currents.z, 0.0);
}

vec2 valueOf(vec4 parts, int wave) {
  return wave == FORWARD ? parts.xy : wave == BACKWARD ? parts.zw : parts.xy + parts.zw;
}

// One wavelength along a cable.
vec3 strideOf(int cable) {
  return mat3(viewMatrix) * uStride[cable];
}

vec3 axisAt(int cable, float x) {
  return (viewMatrix * vec4(uStart[cable] + x * uStride[cable], 1.0)).xyz;
}

// From the axis to a value. The real part points up. The imaginary part points the same way on every cable,
// so that helices still meet in one point at a junction.
vec3 lift(vec2 value) {
  return uHeight * (value.x * viewMatrix[1].xyz + uHelix * value.y * viewMatrix[2].xyz);
}

// The direction of a curve whose value is `next` one TANGENT_STEP on.
vec3 tangentOf(int cable, vec2 value, vec2 next) {
  return normalize(strideOf(cable) + lift(next - value) / TANGENT_STEP);
}

// Square to the curve and to the line of sight: the direction in which a tube's outline lies.
vec3 sideOf(vec3 tangent, vec3 point) {
  return normalize(cross(normalize(-point), tangent) + vec3(0.0, 1e-6, 0.0));
}

float pixelAt(vec3 point) {
  return -point.z * uPixel;
}
