// A spark is a parcel of energy. It passes through its own place in the middle of each short life, and before and
// after that the flow of power carries it. So where it is depends on the time alone.

uniform float uSparkRadius;

in float aCable;
in vec3 aPlace;
in vec2 aDrawn;
in float aPhase;
in float aOpacity;

out vec2 vPoint;   // in radii: the way that it moves, and across that
out float vTail;   // in radii
out float vOpacity;

const int STEPS = 6;
const float LONGEST_TAIL = 7.0;

// The energy in each wave, F² and B², `ago` periods before now.
vec2 energiesAt(int cable, float x, float ago) {
  vec2 volts = wavesAt(cable, x, ago).xz;
  return volts * volts;
}

// Power over stored energy, as a share of the wave's own speed: 1 in a travelling wave, and to and fro in a standing one.
float speedOf(vec2 energies) {
  return (energies.x - energies.y) / (energies.x + energies.y + 1e-6);
}

void main() {
  int cable = int(aCable);
  float age = fract(uFraction / SPARK_LIFE + aPhase) - 0.5;
  float ago = age * SPARK_LIFE;
  float tick = ago / float(STEPS);
  float x = aPlace.x;
  vec2 energies = energiesAt(cable, x, ago);
  float energy = admittanceAt(cable, x) * (energies.x + energies.y);
  float speed = speedOf(energies);
  // Each step takes the speed at its middle, which the last speed foretells.
  for (int done = 0; done < STEPS; done++) {
    speed = speedOf(energiesAt(cable, x + 0.5 * tick * speed, ago - (float(done) + 0.5) * tick));
    x += tick * speed;
  }

  vec3 centre = pointIn(cable, vec3(x, aPlace.yz));
  float radius = uSparkRadius * uShieldRadius;
  float inside = min(x - aDrawn.x, aDrawn.y - x) * length(uStride[cable]) / radius;
  float size = sqrt(tanh(min(energy, 5.0))) * (1.0 - smoothstep(0.3, 0.5, abs(age)));
  vOpacity = aOpacity * smoothstep(0.1, 0.6, size) * clamp(0.5 * inside, 0.0, 1.0);
  // The tail stays within the cable.
  vTail = 1.0 + clamp((speed > 0.0 ? x - aDrawn.x : aDrawn.y - x) * length(uStride[cable]) / radius, 0.0, LONGEST_TAIL * abs(speed));
  vPoint = vec2(position.x > 0.0 ? 1.0 : -vTail, position.y);

  vec2 heading = normalize(strideOf(cable).xy + vec2(1e-9, 0.0)) * (speed < 0.0 ? -1.0 : 1.0);
  vec2 offset = vPoint.x * heading + vPoint.y * vec2(-heading.y, heading.x);
  float drawn = vOpacity > 0.0 ? radius * mix(0.5, 1.0, size) : 0.0;
  gl_Position = projectionMatrix * vec4(centre + vec3(drawn * offset, 0.0), 1.0);
}
