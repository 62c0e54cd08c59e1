// Makes everything in dist/. With an argument, only the files whose names contain it.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { bundleForBrowser, bundleForNode, bundlePage } from './bundle.js';

async function declarations(source) {
  const { default: ts } = await import('typescript');
  return ts.transpileDeclaration(readFileSync(source, 'utf8'), { fileName: source }).outputText;
}

const FILES = {
  'stubwave.html': () => bundlePage('index.html'),
  'cli.js': () => bundleForNode('src/cli/main.ts'),
  'index.js': () => bundleForNode('src/api/index.ts'),
  'embed.js': () => bundleForBrowser('src/api/embed.ts', 'es'),
  'embed.global.js': () => bundleForBrowser('src/api/embed.ts', 'iife', 'Stubwave'),
  'index.d.ts': () => declarations('src/api/index.ts'),
  'embed.d.ts': () => declarations('src/api/embed.ts'),
  'types.d.ts': () => declarations('src/api/types.ts'),
  'lesson.schema.json': () => readFileSync('docs/lesson.schema.json', 'utf8'),
};

process.env.NODE_ENV = 'production';
mkdirSync('dist', { recursive: true });
for (const [name, make] of Object.entries(FILES)) {
  if (name.includes(process.argv[2] ?? ''))
    writeFileSync(`dist/${name}`, await make(), { mode: name === 'cli.js' ? 0o755 : 0o644 });
}
