// Hardware and beads. `position` is a corner of the quad that holds a solid's outline.

in vec3 aFrom;
in vec3 aTo;
in vec2 aRides;
in float aRadius;
in float aFinish;
in vec4 aColour;

out vec2 vPoint;          // in radii: along the axis towards the nearer end, and across it
// The rest are the same at every corner. They are not `flat`, which has lost contexts on Apple's GPUs.
out vec2 vHeading;        // the axis's direction on the screen
out float vHalfLength;    // in radii
out float vTilt;          // of the axis towards the viewer, from 0 to 1
out float vRadiusPixels;
out float vFinish;
out vec4 vColour;

vec3 endAt(vec3 end, float rides) {
  if (rides == 0.0) return (viewMatrix * vec4(end, 1.0)).xyz;
  int cable = int(end.x);
  float x = end.y * lengthOf(cable);
  return axisAt(cable, x) + lift(valueOf(partsAt(cable, x), TOTAL));
}

void main() {
  vec3 from = endAt(aFrom, aRides.x);
  vec3 to = endAt(aTo, aRides.y);
  float depth = 0.5 * (from.z + to.z);
  // Both ends are moved along their lines of sight to the middle's depth, where the quad lies.
  vec2 start = from.xy * depth / from.z;
  vec2 end = to.xy * depth / to.z;
  vec3 middle = vec3(0.5 * (start + end), depth);
  float tilt = dot(to - from, normalize(-middle)) / max(distance(from, to), 1e-6);
  vec2 span = (tilt < 0.0 ? -0.5 : 0.5) * (end - start);
  float reach = length(span);
  float pixel = pixelAt(middle);
  vHeading = reach > 1e-6 ? span / reach : vec2(1.0, 0.0);
  vHalfLength = reach / aRadius;
  vTilt = abs(tilt);
  vRadiusPixels = aRadius / pixel;
  vFinish = aFinish;
  vColour = aColour;

  vec2 corner = position.xy * (vec2(reach, 0.0) + aRadius + pixel);
  vPoint = corner / aRadius;
  vec2 offset = corner.x * vHeading + corner.y * vec2(-vHeading.y, vHeading.x);
  gl_Position = projectionMatrix * vec4(middle + vec3(offset, 0.0), 1.0);
}
