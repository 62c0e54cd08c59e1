// A bead of charge on a conductor. `position` is a corner of its quad.

in float aCable;
in vec3 aPlace;
in float aRadius;
in float aOpacity;

out vec2 vPoint;  // in radii
out float vRadiusPixels;
out float vPositive;
out vec4 vColour;

void main() {
  int cable = int(aCable);
  float charge = strengthsAt(cable, aPlace.x).z * (aPlace.y == 0.0 ? 1.0 : -1.0);
  vec3 centre = pointIn(cable, aPlace);
  float pixel = pixelAt(centre);
  // Its area is its charge.
  vRadiusPixels = aRadius * uShieldRadius * sqrt(abs(charge)) / pixel + 1e-3;
  vPoint = position.xy * (1.0 + 1.0 / vRadiusPixels);
  vPositive = float(charge > 0.0);
  vColour = vec4(colourOfCharge(charge), aOpacity * smoothstep(0.02, 0.25, abs(charge)));
  gl_Position = projectionMatrix * vec4(centre + vec3(vPoint * vRadiusPixels * pixel, 0.0), 1.0);
}
