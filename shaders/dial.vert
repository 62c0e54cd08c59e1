// The phasor at one place, and the circle that its tip goes round. `position.x` is −1 or 1 for a ribbon's two edges.

uniform float uRadius;

in float aCable;
in float aX;
in vec2 aPoint;
in vec2 aHeading;
in float aTurns;
in float aWidth;
in vec4 aColour;

out vec4 vColour;
out vec2 vSide;
out float vAcross;     // in pixels
out float vHalfWidth;

// The length of an arrow below which its head shrinks too, in radii of the total wave.
const float FULL_SIZE = 9.0;

void main() {
  int cable = int(aCable);
  vec2 phasor = valueOf(partsAt(cable, aX), TOTAL);
  float size = length(phasor) + 1e-6;
  vec2 direction = aTurns > 0.0 ? phasor / size : vec2(1.0, 0.0);
  vec3 offset = lift(size * times(direction, aPoint));
  vec3 centre = axisAt(cable, aX) + offset;
  vec3 side = sideOf(lift(times(direction, aHeading)), centre);
  float nearness = offset.z / (uHeight * size);
  float grown = min(size * uHeight / (FULL_SIZE * uRadius), 1.0);
  vColour = vec4(aColour.rgb, aColour.a * min(1.0 + 0.7 * nearness, 1.2) * smoothstep(0.0, 0.4, grown));

  float pixel = pixelAt(centre);
  vHalfWidth = aWidth * uRadius * grown / pixel;
  vAcross = aWidth > 0.0 ? position.x * (vHalfWidth + 0.7) : 0.0;
  vSide = side.xy;
  gl_Position = projectionMatrix * vec4(centre + vAcross * pixel * side, 1.0);
}
