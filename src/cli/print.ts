import { reportOn } from '../api/report';
import { MAX_TRACE_PERIODS, trace } from '../physics/trace';
import { analyse } from '../scene/analysis';
import { fixed, hertz, metres, ohms, polar, rectangular } from '../scene/format';
import { headlineOf, OBSTACLES } from '../scene/headline';
import { chainOf } from '../scene/chainOf';
import type { Scene } from '../scene/scene';
import { writeCsv } from '../scene/tables';
import { numberFrom, type Request } from './request';

function dashboard(scene: Scene): string {
  const analysis = analyse({ ...scene, drive: 'steady' });
  const { solution, matching, wavelength } = analysis;
  const { yLine, yStub } = solution;
  const length = (size: number): string => `${metres(size, 4)} (${(size / wavelength).toFixed(6)} λ)`;
  const rows = [
    ['Frequency', `${hertz(scene.f, 9)}; λ = ${metres(wavelength, 4)}`],
    ['Load', ohms(scene.load, 5)],
    ['Line', length(scene.line)],
    ['Stub', scene.end === 'none' ? 'none' : `${length(scene.stub)}, ${scene.end}`],
    ['y line', rectangular(yLine, 4)],
    ['y stub', rectangular(yStub, 4)],
    ['y sum', rectangular(yLine.isInfinite() ? yLine : yLine.add(yStub), 4)],
    ['Γ', polar(solution.gamma)],
    ['VSWR', fixed(solution.vswr, 3)],
    ...matching.matches.map(({ line, stub }, index) => [
      `Match ${index + 1}`,
      `line ${length(line * wavelength)}, stub ${length(stub * wavelength)}`,
    ]),
    ...(matching.obstacle ? [['Matches', OBSTACLES[matching.obstacle]]] : []),
  ];
  return [
    `${headlineOf(analysis, 0).title}.`,
    '',
    ...rows.map(([name, value]) => `${name.padEnd(11)}${value}`),
  ].join('\n');
}

export function printSolution({ scene }: Request, { json }: { json?: boolean }): void {
  const lines = Object.entries(reportOn(scene)).map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`);
  console.log(json ? `{\n${lines.join(',\n')}\n}` : dashboard(scene));
}

export function printTrace({ scene }: Request, { periods }: { periods: string }): void {
  const columns = ['time', 'source', 'junction', 'load', 'stubEnd'] as const;
  const rows = trace(chainOf(scene), scene.drive, numberFrom('periods', periods, [0, MAX_TRACE_PERIODS]));
  // The histories are single precision, so further figures would be noise.
  process.stdout.write(
    writeCsv({ columns, rows: rows.map((row) => columns.map((name) => Number(row[name].toFixed(7)))) }),
  );
}
