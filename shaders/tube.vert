// Waves and cables. `position` is a ring's number and a corner of its section, which is turned to face the
// viewer so that two corners lie exactly on the round tube's outline.

// The radii of the total wave, of a travelling wave and of a cable; the dashes in a wavelength.
uniform vec4 uGauge;
uniform vec3 uCableColour;

out vec3 vColour;
out vec3 vSide;
out vec3 vFront;
out vec4 vSection;  // across, in radii; the radius in pixels; the dash phase; pixels in a dash, or 0 for none

// Positive volts light a cable with its colour, and negative volts darken it.
vec3 tinted(Segment segment, float x) {
  vec4 waves = wavesAt(segment, x);
  float volts = clamp(0.7 * (waves.x + waves.z), -1.0, 1.0);
  return volts > 0.0 ? mix(uCableColour, segment.colour, 0.7 * volts) : uCableColour * (1.0 + 0.55 * volts);
}

void main() {
  Strand strand = strandAt(position.x);
  Segment segment = segmentAt(strand.segment);
  float x = strand.along * segment.wavelengths;
  bool cable = strand.kind == CABLE;

  vec2 value = cable ? vec2(0.0) : valueOf(partsAt(segment, x), strand.kind);
  vec2 next = cable ? vec2(0.0) : valueOf(partsAt(segment, x + TANGENT_STEP), strand.kind);
  vec3 centre = placed(segment, x, value);
  vec3 tangent = tangentAt(segment, x, value, next);
  vSide = sideOf(tangent, centre);
  vFront = cross(tangent, vSide);

  float radius = cable ? uGauge.z : strand.kind == TOTAL ? uGauge.x : uGauge.y;
  float pixel = pixelAt(centre);
  float reach = strand.width * (radius + 0.5 * pixel);
  // The dashes travel with the backward wave. A whole number of them a wavelength hides the clock's wrap.
  float dashPixels = strand.kind == BACKWARD ? length(segment.stride) / (uGauge.w * pixel) : 0.0;
  vSection = vec4(position.y * reach / radius, radius / pixel, uGauge.w * (x + uClock.z), dashPixels);
  vColour = cable ? tinted(segment, x) : strand.kind == BACKWARD ? segment.backwardColour : segment.colour;
  // The far side of a helix is dimmer, which tells the eye which way it winds.
  float behind = normalize(placed(segment, x, vec2(0.0)) - centre + vec3(0.0, 1e-3, 0.0)).z;
  vColour *= 1.0 - 0.45 * uDisplay.z * max(behind, 0.0);
  gl_Position = projectionMatrix * vec4(centre + reach * (position.y * vSide + position.z * vFront), 1.0);
}
