// The published files that follow from the source. `npm run docs` writes them, and a test keeps them current.
import { format, resolveConfig } from 'prettier';
import { toJSONSchema } from 'zod/mini';
import { lessonSchema } from '../src/scene/lesson/format';
import { VIEW_WORDS } from '../src/app/modes/explore/viewWords';
import { INSTRUMENT_NAMES, namesIn, parameter, type Group } from '../src/scene/parameters';

function table(group: Group): string {
  const rows = namesIn(group).map((name) => {
    const { initial, help, accepts } = parameter(name);
    return `| \`${name}\` | ${initial.replaceAll(',', ', ')} | ${help} | ${accepts} |`;
  });
  return ['| name | default | meaning | accepts |', '| --- | --- | --- | --- |', ...rows].join('\n');
}

const PARAMETERS = `# Parameters

<!-- Written by npm run docs, from src/scene/parameters and scripts/generated.ts. -->

A parameter has one name as a link key (\`#f=610MHz&load=300+250j&line=0.215λ\`), a flag (\`--f 610MHz\`), a key of a
lesson's step and a setting of the API. In a link, \`+\` is a plus. A link may be 4000 characters long.

Values are read as people type them: \`15+j20\`, \`15 + 20i Ω\`, \`-j50\`, \`1.2k\`, \`0,216 m\`, \`21.6cm\`, \`λ/4\`, \`500 mhz\` and
\`5e8\` all work. What is ambiguous (\`1,500 MHz\`) or out of range is refused, and the scene stays as it was.

A length that a link or a command leaves out keeps its default's size in wavelengths, so \`#f=10GHz\` alone works. The
frequency control and a lesson's later steps keep lengths in metres, as real cable would.

## The network

${table('network')}

## The view

${table('view')}

| instrument | its name in the controls |
| --- | --- |
${INSTRUMENT_NAMES.map((name) => `| \`${name}\` | ${VIEW_WORDS[name]?.replaceAll('|', '\\|')} |`).join('\n')}

## The page

Lessons cannot set these. Beside \`lesson\`, a link's other keys are changes to that lesson's step.

${table('app')}
`;

export async function generatedFiles(): Promise<[string, string][]> {
  const schema = { title: 'A Stubwave lesson', ...toJSONSchema(lessonSchema(), { target: 'draft-7' }) };
  const files = Object.entries({
    'docs/parameters.md': PARAMETERS,
    'docs/lesson.schema.json': JSON.stringify(schema),
  });
  return Promise.all(
    files.map(async ([filepath, text]) => [
      filepath,
      await format(text, { ...(await resolveConfig(filepath)), filepath }),
    ]),
  );
}
