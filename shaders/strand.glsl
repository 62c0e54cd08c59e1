// One static mesh of numbered rings is shared out among the strands (the curves) of every segment.

struct Strand {
  int segment;
  int kind;
  float along;  // 0 to 1
  float width;  // 0 on a strand's first and last ring, so the triangles between two strands have no area
};

// For each strand: its first ring, its number of rings, its segment and its kind.
uniform vec4 uStrands[MAX_STRANDS];

Strand strandAt(float ring) {
  vec4 found = uStrands[0];
  for (int i = 1; i < MAX_STRANDS; i++) found = ring >= uStrands[i].x ? uStrands[i] : found;
  float own = ring - found.x;
  float width = own < 0.5 || own > found.y - 1.5 ? 0.0 : 1.0;
  return Strand(int(found.z), int(found.w), clamp((own - 1.0) / (found.y - 3.0), 0.0, 1.0), width);
}
