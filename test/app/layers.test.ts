import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const LAYERS = ['player', 'services', 'ui', 'modes', 'shell'];
const eslint = new ESLint();

async function refuses(file, imported) {
  const [{ messages }] = await eslint.lintText(`import '${imported}';\n`, { filePath: `src/app/${file}` });
  return messages.some(({ ruleId }) => ruleId === 'no-restricted-imports');
}

test.each(LAYERS)('%s may import only from itself and the layers before it', async (layer) => {
  for (const other of LAYERS.filter((each) => each !== layer)) {
    const later = LAYERS.indexOf(other) > LAYERS.indexOf(layer);
    expect(await refuses(`${layer}/a.ts`, `../${other}/b`), other).toBe(later);
    expect(await refuses(`${layer}/deeper/a.tsx`, `../../${other}/b`), other).toBe(later);
  }
  expect(await refuses(`${layer}/a.ts`, '../../cli/main')).toBe(true);
});
