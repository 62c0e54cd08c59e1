import { lineAdmittance, reportOn, stubAdmittance } from '../api/report';
import type { Part } from '../physics/chain';
import { MAX_TRACE_PERIODS, trace } from '../physics/trace';
import { analyse, type Analysis } from '../scene/analysis';
import { chainOf } from '../scene/chainOf';
import { fixed, hertz, metres, ohms, percent, polar, rectangular, withUnit } from '../scene/format';
import { headlineOf } from '../scene/headline';
import { designsOf, type Design } from '../scene/networks';
import { ELEMENT_UNITS } from '../scene/notation/parts';
import type { Scene } from '../scene/scene';
import { writeCsv } from '../scene/tables';
import { numberFrom, type Request } from './request';

type Row = readonly [name: string, value: string];

function lengthText(size: number, { wavelength }: Analysis): string {
  return `${metres(size, 4, wavelength)} (${(size / wavelength).toFixed(6)} λ)`;
}

function partText(part: Part, analysis: Analysis): string {
  if (part.kind === 'lumped') return `${part.way} ${withUnit(part.value, ELEMENT_UNITS[part.element], 5)}`;
  const name = part.kind === 'stub' ? `${part.way} ${part.end}` : part.kind;
  const impedances = part.kind === 'taper' ? [part.z0, part.farZ0] : part.z0 === null ? [] : [part.z0];
  return [name, lengthText(part.metres, analysis), ...impedances.map((z0) => withUnit(z0, 'Ω', 5))].join(' ');
}

/** The paper's own dashboard, for the single stub. */
function stubRows(analysis: Analysis): Row[] {
  const { scene, chain } = analysis;
  const yLine = lineAdmittance(chain);
  const yStub = stubAdmittance(chain);
  return [
    ['Line', lengthText(scene.line, analysis)],
    ['Stub', scene.end === 'none' ? 'none' : `${lengthText(scene.stub, analysis)}, ${scene.end}`],
    ['y line', rectangular(yLine, 4)],
    ['y stub', rectangular(yStub, 4)],
    ['y sum', rectangular(yLine.isInfinite() ? yLine : yLine.add(yStub), 4)],
  ];
}

function designText({ parts, values }: Design, analysis: Analysis): string {
  if (!analysis.singleStub) return parts.map((part) => partText(part, analysis)).join('; ');
  const [line, stub] = values.map((length) => lengthText(length * analysis.wavelength, analysis));
  return `line ${line}, stub ${stub}`;
}

function dashboard(scene: Scene): string {
  const analysis = analyse({ ...scene, drive: 'steady' });
  const { chain, steady, wavelength } = analysis;
  const { load, returned, lost } = steady.power;
  const { designs, obstacle } = designsOf(scene);
  const partRows = chain.parts.map((part, index): Row => [`Part ${index + 1}`, partText(part, analysis)]);
  const rows: Row[] = [
    ['Frequency', `${hertz(scene.f, 9)}; λ = ${metres(wavelength, 4)}`],
    ['Load', ohms(scene.load, 5)],
    ...(analysis.singleStub ? stubRows(analysis) : partRows),
    ['Γ', polar(steady.gamma)],
    ['VSWR', fixed(steady.vswr, 3)],
    ['Generator', `VSWR ${fixed(steady.sourceVswr, 3)}`],
    ['Power', `${percent(load)} to the load, ${percent(returned)} returned, ${percent(lost)} lost`],
    ...designs.map((design, index): Row => [`Match ${index + 1}`, designText(design, analysis)]),
    ...(obstacle ? [['Matches', obstacle] as const] : []),
  ];
  const lines = rows.map(([name, value]) => `${name.padEnd(11)}${value}`);
  return [`${headlineOf(analysis, 0).title}.`, '', ...lines].join('\n');
}

export function printSolution({ scene }: Request, { json }: { json?: boolean }): void {
  const lines = Object.entries(reportOn(scene)).map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`);
  console.log(json ? `{\n${lines.join(',\n')}\n}` : dashboard(scene));
}

export function printTrace({ scene }: Request, { periods }: { periods: string }): void {
  const columns = ['time', 'source', 'junction', 'load', 'stubEnd'] as const;
  const rows = trace(chainOf(scene), scene.drive, numberFrom('periods', periods, [0, MAX_TRACE_PERIODS]));
  // The solver in time is good to millivolts, so further figures would be noise.
  process.stdout.write(
    writeCsv({ columns, rows: rows.map((row) => columns.map((name) => Number(row[name].toFixed(7)))) }),
  );
}
