import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('no shader has a flat varying or a struct, which some GPUs mishandle', () => {
  const files = readdirSync('shaders');
  const code = (file) => readFileSync(`shaders/${file}`, 'utf8').replace(/\/\/.*/g, '');
  expect(files).toContain('wave.glsl');
  expect(files.filter((file) => /\b(flat|struct)\b/.test(code(file)))).toEqual([]);
});
