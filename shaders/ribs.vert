// A ribbed sheet from a cable (`position.x` = −1) to its wave (1), whose tube hides the sheet's coarse edge.

uniform float uRibs;

in float aCable;
in float aKind;
in float aX;
in float aWidth;
in vec4 aColour;

out vec4 vColour;
out float vRib;        // counts ribs
out float vRibbed;
out float vRibPixels;  // from one to the next

void main() {
  int cable = int(aCable);
  int wave = int(aKind) - BACKWARD_RIBS + BACKWARD;
  vec3 axis = axisAt(cable, aX);
  vColour = vec4(aColour.rgb, aColour.a * (wave == TOTAL ? 1.0 + uHelix : 1.5));
  vRib = uRibs * aX;
  vRibPixels = length(strideOf(cable).xy) / (uRibs * pixelAt(axis));
  // Round a helix the dials' arrows take the place of the ribs.
  vRibbed = wave == TOTAL ? 1.0 - uHelix : 1.0;
  vec2 value = valueOf(partsAt(cable, aX), wave) * 0.5 * (1.0 + position.x * aWidth);
  gl_Position = projectionMatrix * vec4(axis + lift(value), 1.0);
}
