// Waves and cables. `position.x` is −1 or 1 for the two edges of a ring, which lie on the round tube's outline.

uniform float uRadius;
uniform float uTravellingRadius;
uniform float uDashes;
uniform float uSide;
uniform vec3 uCableColour;

in float aCable;
in float aKind;
in float aX;
in float aWidth;
in vec4 aColour;

out vec4 vColour;
out vec2 vSide;
out float vOnSide;        // positive on the side of the cable that is being drawn
out float vAcross;        // in radii
out float vRadiusPixels;
out float vDash;          // counts dashes, and stays at 0.5 where there are none
out float vDashPixels;

const vec3 SHADOW_GREY = vec3(0.62, 0.66, 0.74);

// Positive volts light a cable with its colour, and negative volts darken it.
vec3 tinted(int cable) {
  vec4 waves = wavesAt(cable, aX, 0.0);
  float volts = clamp(0.7 * (waves.x + waves.z), -1.0, 1.0);
  return volts > 0.0 ? mix(uCableColour, aColour.rgb, 0.7 * volts) : uCableColour * (1.0 + 0.3 * volts);
}

void main() {
  int cable = int(aCable);
  int kind = int(aKind);
  vec2 value = vec2(0.0);
  vec2 next = vec2(0.0);
  vColour = aColour;
  if (kind == CABLE) {
    vColour.rgb = tinted(cable);
  } else {
    // A helix's shadow is its real part.
    vec2 kept = vec2(1.0, float(kind != SHADOW));
    value = kept * valueOf(partsAt(cable, aX), kind);
    next = kept * valueOf(partsAt(cable, aX + TANGENT_STEP), kind);
  }
  if (kind == SHADOW) vColour.rgb = mix(aColour.rgb, SHADOW_GREY, 0.7);
  vec3 offset = lift(value);
  vec3 centre = axisAt(cable, aX) + offset;
  vec3 tangent = tangentOf(cable, value, next);
  vec3 side = sideOf(tangent, centre);
  vSide = side.xy;
  vOnSide = uSide * (lift(vec2(0.0, value.y)).z + uRadius);
  // The far side of a helix is dimmer, which tells the eye which way it winds.
  vColour.rgb *= 1.0 - 0.45 * uHelix * max(-offset.z / (length(offset) + 1e-3), 0.0);

  float pixel = pixelAt(centre);
  float radius = aWidth * (kind == CABLE || kind == TOTAL ? uRadius : uTravellingRadius);
  float reach = aWidth > 0.0 ? radius + 0.5 * pixel : 0.0;
  vRadiusPixels = radius / pixel;
  vAcross = position.x * reach / max(radius, 1e-9);
  // The dashes travel with the backward wave.
  vDash = kind == BACKWARD ? uDashes * (aX + uFraction) : 0.5;
  vDashPixels = kind == BACKWARD ? length(uStride[cable]) / (uDashes * pixel) : 10.0;

  gl_Position = projectionMatrix * vec4(centre + position.x * reach * side, 1.0);
}
