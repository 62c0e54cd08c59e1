// The far half of a shield, in slices. `position` is an angle behind the outline, and 0 or 1 for a slice's two edges.

uniform float uGlow;

in float aCable;
in vec2 aEdges;
in vec4 aColour;

out vec4 vColour;
out float vAcross;  // in radii

void main() {
  int cable = int(aCable);
  float x = mix(aEdges.x, aEdges.y, position.y);
  float charge = -strengthsAt(cable, x).z;
  vColour = vec4(mix(aColour.rgb, colourOfCharge(charge), uGlow * uTinted * abs(charge)), aColour.a);
  vAcross = cos(position.x) * sign(strideOf(cable).x);
  gl_Position = projectionMatrix * vec4(pointIn(cable, vec3(x, 1.0, -position.x)), 1.0);
}
