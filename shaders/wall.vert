// The far half of a shield, in slices. `position` is an angle behind the outline, and 0 or 1 for a slice's two edges.
// It fills most of the view, so it is lit here and not for each pixel, and it dims without blending.

uniform vec3 uWall;
uniform vec3 uBackground;
uniform float uShade;
uniform float uGlow;

in float aCable;
in vec2 aEdges;
in float aOpacity;

out vec3 vColour;

// In shield radii: it reaches under the jacket's edge.
const float RADIUS = 1.08;

void main() {
  int cable = int(aCable);
  float x = mix(aEdges.x, aEdges.y, position.y);
  float charge = -strengthsAt(cable, x).z;
  vec3 colour = mix(uWall, colourOfCharge(charge), uGlow * uTinted * abs(charge));
  // A trough lit from above: its top is in shadow, and a sheen lies low in it.
  float up = cos(position.x) * sign(strideOf(cable).x);
  colour = colour * (1.0 - uShade * up * (0.3 + 0.7 * up)) + 0.03 * max(1.0 - 3.0 * abs(up + 0.5), 0.0);
  vColour = mix(uBackground, colour, aOpacity);
  gl_Position = projectionMatrix * vec4(pointIn(cable, vec3(x, RADIUS, -position.x)), 1.0);
}
