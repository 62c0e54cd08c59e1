import { readFileSync } from 'node:fs';
import { build } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';

const LICENCES = 'licences.json';
const ALWAYS = [
  { name: 'Stubwave', text: readFileSync('LICENSE', 'utf8') },
  { name: 'The font', text: readFileSync('assets/font/LICENCES.txt', 'utf8') },
];

/** Where the MIT licence's terms begin. Most packages have them word for word, after their own copyright. */
const PERMISSION = 'Permission is hereby granted, free of charge';

function noticesOf(packages, fonts) {
  /** The first package to give each set of terms. */
  const givers = new Map();
  const entries = [...ALWAYS.slice(0, fonts ? 2 : 1), ...packages].map(
    ({ name, version = '', identifier, text }) => {
      const notice = (
        text ?? `Licensed under ${identifier}; see https://www.npmjs.com/package/${name}`
      ).trim();
      const start = Math.max(0, notice.indexOf(PERMISSION));
      const terms = notice.slice(start).replace(/\s+/g, ' ');
      const giver = givers.get(terms);
      if (!giver) givers.set(terms, name);
      const body = giver ? `${notice.slice(0, start)}The terms are those given above for ${giver}.` : notice;
      return `== ${name} ${version}\n\n${body}`;
    },
  );
  return `Licences and third-party notices\n\n${entries.join('\n\n')}\n`;
}

/** One self-contained file, and the notices of everything in it. */
async function bundle(config, fonts) {
  const result = await build({
    configFile: false,
    logLevel: 'error',
    ...config,
    build: { write: false, license: { fileName: LICENCES }, reportCompressedSize: false, ...config.build },
  });
  const files = [result].flat()[0].output;
  const main = files.find(({ fileName }) => fileName !== LICENCES);
  const packages = JSON.parse(files.find(({ fileName }) => fileName === LICENCES).source);
  return { text: main.code ?? String(main.source), notices: noticesOf(packages, fonts) };
}

export async function bundlePage(input) {
  const { text, notices } = await bundle(
    { plugins: [viteSingleFile()], build: { modulePreload: false, rolldownOptions: { input } } },
    true,
  );
  const end = text.lastIndexOf('</head>');
  const holder = `<script type="text/plain" id="notices">\n${notices.replaceAll('<', '‹').replaceAll('>', '›')}</script>\n`;
  return text.slice(0, end) + holder + text.slice(end);
}

const withNotices = ({ text, notices }) => `${text}\n/*!\n${notices.replaceAll('*/', '* /')}*/\n`;

export async function bundleForNode(entry) {
  const rolldownOptions = { output: { codeSplitting: false } };
  const ssr = { noExternal: true, external: ['playwright-core'] };
  return withNotices(await bundle({ ssr, build: { ssr: entry, target: 'node20', rolldownOptions } }, false));
}

/** `format` is `es`, or `iife` for a plain script that defines the global `name`. */
export async function bundleForBrowser(entry, format, name) {
  const define = { 'process.env.NODE_ENV': '"production"' };
  const rolldownOptions = { output: { codeSplitting: false, minify: true } };
  const built = await bundle(
    { define, build: { lib: { entry, formats: [format], name }, rolldownOptions } },
    true,
  );
  // A plain script is read in its page's encoding, whatever that is, so the code is kept to ASCII.
  const text = built.text.replace(
    /[\u0080-\uffff]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return withNotices({ ...built, text });
}
