// The translucent parts. `position.x` is −1 or 1 for the two edges of a ring.

uniform float uStripes;
uniform float uShadowRadius;

in float aCable;
in float aKind;
in float aX;
in float aWidth;
in vec4 aColour;

out vec4 vColour;
out float vAcross;         // pixels from the middle
out float vHalfWidth;      // in pixels
out float vStripe;         // counts ribs or chevrons
out float vStripePixels;
out float vFill;           // how strongly each part is inked
out float vRim;
out float vRibs;
out float vChevrons;

const vec3 SHADOW_GREY = vec3(0.62, 0.66, 0.74);

// Half the band's height: |V|, or the mean power that passes.
float bandAt(int cable, vec4 parts) {
  if (uQuantity != POWER) return length(valueOf(parts, TOTAL));
  vec4 waves = wavesAt(cable, aX, 0.0);
  return 0.5 * POWER_HEIGHT * admittanceAt(cable, aX) * (dot(waves.xy, waves.xy) - dot(waves.zw, waves.zw));
}

// Each of these three inks its kind of sheet, and returns the way from the axis to this edge of it.
vec3 envelope(int cable, vec4 parts, vec3 axis, float edge) {
  // Round a helix the envelope is a solid of revolution, so the band turns to show its outline.
  vec3 up = viewMatrix[1].xyz;
  vec3 outline = sideOf(normalize(strideOf(cable)), axis);
  vec3 outward = normalize(mix(up, dot(outline, up) < 0.0 ? -outline : outline, uHelix));
  float band = bandAt(cable, parts);
  float pixel = pixelAt(axis);
  vHalfWidth = abs(band) * uHeight * length(outward.xy) / pixel;
  vAcross = edge * (vHalfWidth + 1.0);
  vStripe = uStripes * ((band < 0.0 ? -aX : aX) - uFraction);
  vChevrons = float(uQuantity == POWER);
  vFill = 1.0 + 0.6 * vChevrons;
  vRim = 1.0;
  return edge * outward * (abs(band) * uHeight + pixel);
}

vec3 ribs(int wave, vec4 parts, float edge) {
  vFill = wave == TOTAL ? 0.7 : 2.2;
  vRibs = 1.0;
  return lift(valueOf(parts, wave) * 0.5 * (1.0 + edge));
}

vec3 shadow(int cable, vec4 parts, vec3 axis, float edge) {
  vec2 value = vec2(valueOf(parts, TOTAL).x, 0.0);
  vec2 next = vec2(valueOf(partsAt(cable, aX + TANGENT_STEP), TOTAL).x, 0.0);
  float pixel = pixelAt(axis);
  vHalfWidth = uShadowRadius / pixel;
  vAcross = edge * (vHalfWidth + 1.0);
  vFill = 7.0;
  vColour.rgb = mix(aColour.rgb, SHADOW_GREY, 0.6);
  return lift(value) + edge * (uShadowRadius + pixel) * sideOf(tangentOf(cable, value, next), axis + lift(value));
}

void main() {
  int cable = int(aCable);
  int kind = int(aKind);
  float edge = position.x * aWidth;
  vec3 axis = axisAt(cable, aX);
  vec4 parts = partsAt(cable, aX);
  vColour = aColour;
  vAcross = 0.0;
  vHalfWidth = 1e3;
  vStripe = uStripes * aX;
  vStripePixels = length(strideOf(cable).xy) / (uStripes * pixelAt(axis));
  vRim = 0.0;
  vRibs = 0.0;
  vChevrons = 0.0;

  vec3 offset;
  if (kind == ENVELOPE) offset = envelope(cable, parts, axis, edge);
  else if (kind == SHADOW) offset = shadow(cable, parts, axis, edge);
  else offset = ribs(kind - BACKWARD_RIBS + BACKWARD, parts, edge);
  gl_Position = projectionMatrix * vec4(axis + offset, 1.0);
}
