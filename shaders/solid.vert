// Hardware and beads. Each is a capsule or a cylinder, shaded exactly on one quad that faces the viewer.
// `position` is a solid's number and a corner of its quad.

// For each solid: one end and the radius; the other end and the finish; the colour and an extra value,
// which for a bead is twice its segment's number plus how far along it rides.
uniform vec4 uSolids[3 * MAX_SOLIDS];

out vec2 vPoint;        // in radii: along the axis towards the nearer end, and across it
flat out vec4 vShape;   // half the length in radii; the axis's tilt towards the viewer; the radius in pixels; the finish
flat out vec2 vHeading;
flat out vec4 vColour;

vec3 beadAt(float rides) {
  Segment segment = segmentAt(int(rides / 2.0));
  return curveAt(segment, mod(rides, 2.0) * segment.wavelengths, TOTAL);
}

void main() {
  int index = 3 * int(position.x);
  vec4 first = uSolids[index], second = uSolids[index + 1];
  vColour = uSolids[index + 2];
  bool bead = int(second.w) == BEAD;
  vec3 a = bead ? beadAt(vColour.a) : (viewMatrix * vec4(first.xyz, 1.0)).xyz;
  vec3 b = bead ? a : (viewMatrix * vec4(second.xyz, 1.0)).xyz;

  vec3 middle = 0.5 * (a + b);
  float tilt = dot(b - a, normalize(-middle)) / max(distance(a, b), 1e-6);
  vec2 span = (tilt < 0.0 ? -0.5 : 0.5) * middle.z * (b.xy / b.z - a.xy / a.z);
  float radius = first.w, pixel = pixelAt(middle), reach = length(span);
  vHeading = reach > 1e-6 ? span / reach : vec2(1.0, 0.0);
  vShape = vec4(reach / radius, abs(tilt), radius / pixel, second.w);

  vec2 corner = position.yz * (vec2(reach, 0.0) + radius + pixel);
  vPoint = corner / radius;
  vec3 point = middle + vec3(corner.x * vHeading + corner.y * vec2(-vHeading.y, vHeading.x), 0.0);
  // Sliding along the line of sight gives the quad the depth of the solid's front and leaves its outline.
  float nearer = 1.5 * radius + 0.5 * position.y * abs(b.z - a.z);
  gl_Position = projectionMatrix * vec4(point * (1.0 + nearer / middle.z), 1.0);
}
