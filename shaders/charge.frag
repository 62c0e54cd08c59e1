in vec2 vPoint;
in float vRadiusPixels;
in float vPositive;
in vec4 vColour;

float bar(vec2 point) {
  return coverage(min(0.62 - abs(point.x), 0.15 - abs(point.y)) * vRadiusPixels);
}

void main() {
  float squared = dot(vPoint, vPoint);
  vec3 ball = lit(vColour.rgb, vec3(vPoint, sqrt(max(1.0 - squared, 0.0))), 0.15);
  float symbol = max(bar(vPoint), vPositive * bar(vPoint.yx));
  gl_FragColor = vec4(mix(ball, vec3(1.0), symbol), vColour.a * coverage((1.0 - sqrt(squared)) * vRadiusPixels));
}
