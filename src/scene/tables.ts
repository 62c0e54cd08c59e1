import { evenly } from '../physics/arithmetic';
import type { Chain } from '../physics/chain';
import { reflectionAt, sweepRange } from '../physics/sweep';
import { chainOf } from './chainOf';
import { settingsOf, type Scene } from './scene';
import { namesIn } from './parameters';

/** Columns of numbers under headings that the program chooses, so no cell holds a user's text. */
export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly number[])[];
}

const cell = (value: number): string => (Number.isFinite(value) ? String(Number(value.toPrecision(12))) : '');

/** An infinite value is an empty cell. */
export function writeCsv({ columns, rows }: Table): string {
  return `${[columns.join(','), ...rows.map((row) => row.map(cell).join(','))].join('\n')}\n`;
}

function frequenciesOf(chain: Chain): number[] {
  const sweep = chain.measured?.f.filter((f) => f > 0) ?? evenly(...sweepRange(chain, 0.5), 400);
  return [...sweep.filter((f) => cell(f) !== cell(chain.f)), chain.f].sort((a, b) => a - b);
}

/** S11 looking into the junction, at a measurement's frequencies or else from f/2 to 3f/2. */
export function writeTouchstone(scene: Scene): string {
  const chain = chainOf(scene);
  const settings = Object.entries(settingsOf(scene, namesIn('network'))).map((pair) => pair.join('='));
  const rows = frequenciesOf(chain).map((f) => {
    const { re, im } = reflectionAt(chain, f);
    return [f, re, im].map(cell).join(' ');
  });
  const title = `! Stubwave: S11 at the junction of #${settings.join('&')}`;
  return `${[title, `# Hz S RI R ${cell(chain.z0)}`, ...rows].join('\n')}\n`;
}
