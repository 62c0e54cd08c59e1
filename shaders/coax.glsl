// Places and strengths inside an opened cable.

uniform float uShieldRadius;
uniform vec3 uPositive;
uniform vec3 uNegative;
uniform float uTinted;

// Seen squarely from the side a ring would be a stroke, so the near side of every cross-section leans to the right.
const float LEAN = 0.27;

// `place` is wavelengths along the cable, shield radii out from its axis, and an angle. The angle is 0 on the
// outline and a right angle towards the viewer, and it turns right-handed about the way to the load.
vec3 pointIn(int cable, vec3 place) {
  vec3 axis = axisAt(cable, place.x);
  vec3 along = normalize(strideOf(cable));
  vec3 side = sideOf(along, axis);
  vec3 front = cross(along, side);
  // Perspective would add to the lean at one end of the stage, and take from it at the other.
  front += along * (LEAN * along.x + front.z * dot(along.xy, axis.xy) / axis.z);
  return axis + uShieldRadius * place.y * (cos(place.z) * side + sin(place.z) * front);
}

// From −1 to 1: the outward E field (x), which follows V; the current on the centre conductor and its H field (y),
// which follow (F − B)/Z0; and that conductor's charge (z), which follows V/Z0. The shield has the opposite of each.
vec3 strengthsAt(int cable, float x) {
  vec4 waves = wavesAt(cable, x, 0.0);
  float admittance = admittanceAt(cable, x);
  float volts = waves.x + waves.z;
  return tanh(clamp(1.1 * vec3(volts, admittance * (waves.x - waves.z), admittance * volts), -5.0, 5.0));
}

vec3 colourOfCharge(float charge) {
  return charge > 0.0 ? uPositive : uNegative;
}
