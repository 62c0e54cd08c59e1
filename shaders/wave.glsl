// The waves on a cable. Lengths are in wavelengths from its start, and times in periods.
// src/stage/waveUniforms.ts says what each uniform holds.

uniform highp sampler2D uSamples;
uniform int uColumns;
uniform float uGain;
uniform vec2 uSegments[MAX_CABLES];
uniform vec2 uLengthAndLoss[MAX_CABLES];
uniform vec2 uAdmittanceAndFlare[MAX_CABLES];
uniform vec2 uCarrier;
uniform float uFraction;
uniform float uTime;

const float TAU = 6.28318530718;

vec2 times(vec2 a, vec2 b) {
  return vec2(a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x);
}

// e^{jω(t − delay)}. Whole periods go first, because a GPU's sine is poor far from 0.
vec2 carrier(float delay) {
  float angle = TAU * (delay - round(delay));
  return times(uCarrier, vec2(cos(angle), -sin(angle)));
}

vec4 texel(int index) {
  return texelFetch(uSamples, ivec2(index & ((1 << TEXTURE_BITS) - 1), index >> TEXTURE_BITS), 0);
}

// What entered a segment `delay` ago. It is blended by hand, since not every GPU filters float textures.
vec4 stored(int column, float delay) {
  float position = max((uTime - delay) * SAMPLES_PER_PERIOD, 0.0);
  int index = int(position) * uColumns + column;
  return position == 0.0 ? vec4(0.0) : mix(texel(index), texel(index + uColumns), fract(position));
}

vec4 entered(int column, float forwardDelay, float backwardDelay) {
  if (uColumns > 0) return vec4(stored(column, forwardDelay).xy, stored(column, backwardDelay).zw);
  vec4 phasors = texel(column);
  return vec4(times(phasors.xy, carrier(forwardDelay)), times(phasors.zw, carrier(backwardDelay)));
}

float lengthOf(int cable) {
  return uLengthAndLoss[cable].x;
}

// The input's Z0 over the cable's.
float admittanceAt(int cable, float x) {
  float start = uAdmittanceAndFlare[cable].x;
  float flare = uAdmittanceAndFlare[cable].y;
  return start * exp(flare * clamp(x, 0.0, lengthOf(cable)));
}

// V·e^{jωt} of the forward (xy) and backward (zw) wave, `ago` periods before now. Each is what entered its
// segment a while before that, less the loss since. A little way past either end, the waves carry on.
vec4 wavesAt(int cable, float x, float ago) {
  float first = uSegments[cable].x;
  float segments = uSegments[cable].y;
  float nepers = uLengthAndLoss[cable].y;
  float flare = uAdmittanceAndFlare[cable].y;
  float span = lengthOf(cable) / segments;
  float segment = clamp(floor(x / max(span, 1e-9)), 0.0, segments - 1.0);
  vec2 travelled = vec2(x - segment * span, (segment + 1.0) * span - x);
  vec2 left = uGain * exp(min(-nepers * travelled, 1.0));
  vec4 waves = left.xxyy * entered(int(first + segment), ago + travelled.x, ago + travelled.y);

  // A taper's voltage and current are continuous, but its segments' waves are not. Splitting them again on
  // the Z0 of this very point, and not of the segment's middle, gives waves with no steps in them.
  float mismatch = exp(flare * (0.5 * span - clamp(travelled.x, 0.0, span)));
  vec2 moved = 0.5 * (mismatch - 1.0) * (waves.xy - waves.zw);
  return waves + vec4(moved, -moved);
}
