// The waves on a segment. Lengths are in wavelengths and times in periods.

struct Segment {
  int index;
  vec3 start;        // the end on the generator's side
  vec3 stride;       // one wavelength along the cable
  float wavelengths;
  float nepers;      // loss per wavelength
  vec4 entering;     // forward at the start and backward at the far end, each (re, im)
  vec3 colour;
  float admittance;  // the input's Z0 over this cable's
  vec3 backwardColour;
};

uniform vec4 uSegments[5 * MAX_SEGMENTS];
// cos ωt and sin ωt; the fraction of the period; the time within the history, or −1 in the steady state.
// None of them grows, so none loses precision.
uniform vec4 uClock;
// A row for each period, and within it a texel for each sample of each segment.
uniform highp sampler2D uHistory;

const float TAU = 6.28318530718;

Segment segmentAt(int index) {
  int at = 5 * index;
  vec4 a = uSegments[at], b = uSegments[at + 1], d = uSegments[at + 3];
  return Segment(index, a.xyz, b.xyz, a.w, b.w, uSegments[at + 2], d.rgb, d.a, uSegments[at + 4].rgb);
}

vec2 times(vec2 a, vec2 b) {
  return vec2(a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x);
}

// e^{jω(t − delay)}. Whole periods go first, because a GPU's sine is poor far from 0.
vec2 carrier(float delay) {
  float angle = TAU * (delay - round(delay));
  return times(uClock.xy, vec2(cos(angle), -sin(angle)));
}

vec4 storedSample(int segment, int n) {
  int columns = textureSize(uHistory, 0).x / SAMPLES_PER_PERIOD;
  return texelFetch(uHistory, ivec2((n % SAMPLES_PER_PERIOD) * columns + segment, n / SAMPLES_PER_PERIOD), 0);
}

// Blended by hand, since not every GPU filters float textures.
vec4 stored(int segment, float delay) {
  float position = (uClock.w - delay) * float(SAMPLES_PER_PERIOD);
  int n = int(max(position, 0.0));
  return position <= 0.0 ? vec4(0.0) : mix(storedSample(segment, n), storedSample(segment, n + 1), fract(position));
}

// V·e^{jωt} of the forward (xy) and backward (zw) wave, `x` from the start. Each is what entered the
// cable a while ago, less the loss since.
vec4 wavesAt(Segment segment, float x) {
  float back = segment.wavelengths - x;
  vec4 source = uClock.w < 0.0
    ? vec4(carrier(x), carrier(back))
    : vec4(stored(segment.index, x).xy, stored(segment.index, back).zw);
  return vec4(
    times(segment.entering.xy, source.xy) * exp(-segment.nepers * max(x, 0.0)),
    times(segment.entering.zw, source.zw) * exp(-segment.nepers * max(back, 0.0)));
}
