// Conductors, arrows and rings in an opened cable. `position.x` is −1 or 1 for the two edges of a ribbon.

in float aCable;
in float aKind;
in vec3 aPlace;
in vec3 aHeading;
in float aReach;
in float aWidth;
in vec4 aColour;

out vec4 vColour;
out vec2 vSide;
out float vAcross;     // in pixels
out float vHalfWidth;

void main() {
  int cable = int(aCable);
  int kind = int(aKind);
  vec3 strengths = strengthsAt(cable, aPlace.x);
  float strength = kind == ELECTRIC ? strengths.x : kind == MAGNETIC || kind == FLOW ? strengths.y : 1.0;
  // An arrow shrinks through nothing to turn round. A ring keeps its size, and fades through nothing.
  vec3 place = aPlace + aHeading * aReach * (kind == MAGNETIC ? (strength < 0.0 ? -1.0 : 1.0) : strength);
  vec3 centre = pointIn(cable, place);
  vec3 side = sideOf(pointIn(cable, place + 0.05 * aHeading) - pointIn(cable, place - 0.05 * aHeading), centre);

  float charge = kind == CORE ? strengths.z : kind == SHIELD ? -strengths.z : 0.0;
  vColour.rgb = mix(aColour.rgb, colourOfCharge(charge), 0.6 * uTinted * abs(charge));
  vColour.a = aColour.a * smoothstep(0.02, 0.45, abs(strength));

  float pixel = pixelAt(centre);
  vHalfWidth = aWidth * uShieldRadius * mix(0.25, 1.0, abs(strength)) / pixel;
  vAcross = aWidth > 0.0 ? position.x * (vHalfWidth + 0.7) : 0.0;
  vSide = side.xy;
  gl_Position = projectionMatrix * vec4(centre + vAcross * pixel * side, 1.0);
}
