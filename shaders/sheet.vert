// The translucent parts: the envelope, the ribs under a wave, and the helix's shadow.
// `position` is a ring's number and −1 or 1 for the two edges.

uniform vec4 uGauge;

out vec3 vColour;
out vec4 vPlace;  // pixels from the middle; half the width in pixels; the pattern's phase; pixels in one repeat
out vec4 vInk;    // how much fill, rim, ribs and chevrons; the chevrons' sign is their direction

// Half the band's height: |V|, or the mean power that passes.
float bandAt(Segment segment, float x) {
  vec4 waves = wavesAt(segment, x);
  float power = segment.admittance * (dot(waves.xy, waves.xy) - dot(waves.zw, waves.zw));
  return showsPower() ? 0.5 * POWER_HEIGHT * power : length(valueOf(partsAt(segment, x), TOTAL));
}

void main() {
  Strand strand = strandAt(position.x);
  Segment segment = segmentAt(strand.segment);
  float x = strand.along * segment.wavelengths;
  float edge = position.y * strand.width;
  vec3 axis = placed(segment, x, vec2(0.0));
  vec4 parts = partsAt(segment, x);
  vec2 total = valueOf(parts, TOTAL);
  float pixel = pixelAt(axis);
  float repeats = ceil((showsPower() ? 0.5 : 1.5) * uGauge.w);
  float repeatPixels = length((mat3(viewMatrix) * segment.stride).xy) / (repeats * pixel);
  vec3 point;

  if (strand.kind == ENVELOPE) {
    // Round a helix the envelope is a solid of revolution, so the band turns to show its outline.
    float band = bandAt(segment, x);
    vec3 up = viewMatrix[1].xyz;
    vec3 outline = sideOf(normalize(mat3(viewMatrix) * segment.stride), axis);
    vec3 outward = normalize(mix(up, outline * (dot(outline, up) < 0.0 ? -1.0 : 1.0), uDisplay.z));
    float pixels = abs(band) * uDisplay.x * length(outward.xy) / pixel;
    point = axis + edge * outward * (abs(band) * uDisplay.x + pixel);
    float direction = band < 0.0 ? -1.0 : 1.0;
    vPlace = vec4(edge * (pixels + 1.0), pixels, repeats * (direction * x - uClock.z), repeatPixels);
    vInk = vec4(showsPower() ? 1.6 : 1.0, 1.0, 0.0, showsPower() ? 1.0 : 0.0);
  } else if (strand.kind >= BACKWARD_RIBS) {
    point = placed(segment, x, valueOf(parts, strand.kind - BACKWARD_RIBS + BACKWARD) * 0.5 * (1.0 + edge));
    vPlace = vec4(0.0, 1e3, repeats * x, repeatPixels);
    vInk = vec4(strand.kind == TOTAL_RIBS ? 0.7 : 2.2, 0.0, 1.0, 0.0);
  } else {
    vec2 next = valueOf(partsAt(segment, x + TANGENT_STEP), TOTAL);
    vec3 centre = placed(segment, x, vec2(total.x, 0.0));
    float radius = 0.6 * uGauge.x;
    point = centre + edge * (radius + pixel) * sideOf(tangentAt(segment, x, vec2(total.x, 0.0), vec2(next.x, 0.0)), centre);
    vPlace = vec4(edge * (radius / pixel + 1.0), radius / pixel, 0.0, 1.0);
    vInk = vec4(7.0 * uDisplay.z, 0.0, 0.0, 0.0);
  }
  vColour = strand.kind == SHADOW ? mix(segment.colour, vec3(0.62, 0.66, 0.74), 0.6) : segment.colour;
  if (strand.kind == BACKWARD_RIBS) vColour = segment.backwardColour;
  gl_Position = projectionMatrix * vec4(point, 1.0);
}
