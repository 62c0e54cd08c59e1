// The published files that follow from the source. `npm run docs` writes them, and a test keeps them current.
import { format, resolveConfig } from 'prettier';
import { toJSONSchema } from 'zod/mini';
import { lessonSchema } from '../src/scene/lesson/format';
import { VIEW_WORDS } from '../src/app/modes/explore/viewWords';
import { INSTRUMENT_NAMES, namesIn, parameter, type Group } from '../src/scene/parameters';

function table(group: Group): string {
  const rows = namesIn(group).map((name) => {
    const { initial, help, accepts } = parameter(name);
    return `| \`${name}\` | ${initial.replaceAll(',', ', ')} | ${help} | ${accepts.replaceAll('|', '\\|')} |`;
  });
  return ['| name | default | meaning | accepts |', '| --- | --- | --- | --- |', ...rows].join('\n');
}

const PARAMETERS = `# Parameters

<!-- Written by npm run docs, from src/scene/parameters and scripts/generated.ts. -->

A parameter has one name as a link key (\`#f=610MHz&load=300+250j&line=0.215λ\`), a flag (\`--f 610MHz\`), a key of a
lesson's step and a setting of the API. In a link, \`+\` is a plus. A link may be 4000 characters long.

Values are read as people type them and books print them. A number may be \`0,216\`, \`1 500\`, \`5e8\` or \`5×10⁸\`. What is
ambiguous (\`1,500 MHz\`, \`0.5∠30°\`) or out of range is refused with the way out, and the scene stays as it was.

| what | may be written | note |
| --- | --- | --- |
| a frequency | \`500 MHz\`, \`500 mhz\`, \`2.4G\` | in the controls, a bare number takes the unit that the box shows |
| a length | \`21.6cm\`, \`4.50"\`, \`3'6"\`, \`3ft 6in\`, \`1 1/2 in\`, \`250 mil\` |  |
| an electrical length | \`0.25 wavelengths\`, \`λ/4\`, \`3λg/8\`, \`90 degrees\`, \`1.2 rad\` | λ is the cable's; \`λ0\` is that of free space |
| a delay | \`2µs\`, \`1.5 ns\` | one way, at the cable's \`vf\` |
| an impedance | \`15+j20\`, \`15 + 20i Ω\`, \`ZL=120-j80\`, \`100∠45°\`, \`1.2+j0.5 kΩ\` | a unit at the end is both parts'; a bare prefix (\`50+j1.2k\`) is its own part's |
| an admittance | \`8-j12 mS\`, \`Y=0.02\` |  |
| a normalised load | \`z=0.5+j1\`, \`y=1-j2\`, \`Γ=0.5∠30°\`, \`gamma=0.5<30\`, \`Γ=0.5e^(jπ/6)\` | on \`z0\` |
| a load of parts | \`200+79.6nH\`, \`50\\|\\|20pF\`, \`10+25nH+4pF\` | up to one each of R, L and C, all in series or all in parallel; they stay so in a sweep, in time and in a link |
| an end | \`open\`, \`shorted\`, \`short circuit\`, \`o/c\` |  |
| a loss | \`0.024\`, \`2.1 dB/100 ft\`, \`0.01 Np/m\`, \`0.1 dB/λ\` | kept in dB/m |
| a velocity factor | \`0.66\`, \`66%\`, \`0.8c\`, \`2e8 m/s\`, \`er=2.25\` | 1/√εr for a permittivity |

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
