uniform vec3 uEnergy;

in vec2 vPoint;
in float vTail;
in float vOpacity;

// A bright head in a halo, and a tail that thins behind it.
void main() {
  float head = max(1.0 - length(vPoint), 0.0);
  float left = vPoint.x < 0.0 ? 1.0 + vPoint.x / vTail : 0.0;
  float tail = left * max(0.45 * left + 0.1 - abs(vPoint.y), 0.0);
  gl_FragColor = vec4(mix(uEnergy, vec3(1.0), smoothstep(0.65, 0.85, head)), vOpacity * min(max(2.6 * head * head, 1.5 * tail), 1.0));
}
