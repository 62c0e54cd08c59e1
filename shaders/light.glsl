// A key light above the viewer's left shoulder. A surface that faces the viewer keeps the legend's colour.
vec3 lit(vec3 colour, vec3 normal, float gloss) {
  float diffuse = max(dot(normal, vec3(-0.32, 0.62, 0.716)), 0.0);
  float shine = max(dot(normal, vec3(-0.2, 0.5, 0.8426)), 0.0);
  shine *= shine;
  shine *= shine;
  shine *= shine;
  shine *= shine;
  return colour * (0.52 + 0.66 * diffuse) + gloss * shine;
}

// The share of a pixel that lies inside an edge this many pixels away.
float coverage(float pixelsInside) {
  return clamp(pixelsInside + 0.5, 0.0, 1.0);
}
