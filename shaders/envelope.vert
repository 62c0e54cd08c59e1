// The band that the total wave stays within. `position.x` is −1 or 1 for its two sides, and `position.y` is 1
// just outside its edge and 0 just inside.
// Tall, thin triangles are dear, so the rings are few and the fragment shader bends the edge between them.

uniform float uChevrons;
uniform float uRimPixels;

in float aCable;
in float aX;
in float aSpan;
in float aStep;
in float aWidth;
in vec4 aColour;

// The band's middle and its edges are drawn apart, and must meet exactly.
invariant gl_Position;

out vec4 vColour;
out float vHeight;   // values from the cable
out float vAcross;   // pixels from the cable
out vec2 vValue;     // in pixels; its length is half the band's height
out vec2 vBulge;     // four times the way from the middle of a chord to the curve
out float vSpan;     // counts rings
out vec2 vChevron;   // counts chevrons, and their pitch in pixels

// The complex total, or the mean power that passes.
vec2 bandAt(int cable, float x) {
  vec4 waves = wavesAt(cable, x, 0.0);
  float admittance = uQuantity == VOLTAGE ? 1.0 : admittanceAt(cable, x);
  float power = 0.5 * POWER_HEIGHT * (dot(waves.xy, waves.xy) - dot(waves.zw, waves.zw));
  return admittance * (uQuantity == POWER ? vec2(power, 0.0) : waves.xy + (uQuantity == VOLTAGE ? waves.zw : -waves.zw));
}

// How far the length of a value sags below a straight line, halfway to the next ring.
float sag(vec2 value, vec2 next) {
  return 0.5 * (length(value) + length(next) - length(value + next));
}

void main() {
  int cable = int(aCable);
  vec3 axis = axisAt(cable, aX);
  // Round a helix the envelope is a solid of revolution, so the band turns to show its outline.
  vec3 up = viewMatrix[1].xyz;
  vec3 outline = sideOf(normalize(strideOf(cable)), axis);
  vec3 outward = normalize(mix(up, dot(outline, up) < 0.0 ? -outline : outline, uHelix));
  float pixels = uHeight * max(length(outward.xy), 0.05) / pixelAt(axis);

  vValue = pixels * bandAt(cable, aX);
  vec2 before = pixels * bandAt(cable, aX - aStep);
  vec2 after = pixels * bandAt(cable, aX + aStep);
  vBulge = vValue - 0.5 * (before + after);
  float margin = 0.3 * length(vBulge) + 1.5;
  float inner = length(vValue) - margin - uRimPixels - 2.0 * max(sag(vValue, before), sag(vValue, after));
  vAcross = position.x * aWidth * (position.y > 0.0 ? length(vValue) + margin : max(inner, 0.0));
  vHeight = vAcross / pixels;
  vSpan = aSpan;
  vChevron.x = uChevrons * ((vValue.x < 0.0 ? -aX : aX) - uFraction);
  vChevron.y = length(strideOf(cable).xy) / (uChevrons * pixelAt(axis)) + 1e-3;
  vColour = aColour;
  gl_Position = projectionMatrix * vec4(axis + outward * uHeight * vAcross / pixels, 1.0);
}
