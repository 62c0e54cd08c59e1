import Complex from 'complex.js';
import { ohms } from '../format';
import { InputError } from '../InputError';
import { fromPolar } from '../notation/complex';
import { scaled } from '../notation/numbers';
import { fromDecibels, type Sweep } from './points';
import { onReference } from './portImpedance';
import type { Header } from './touchstoneHeader';
import { readRows, type Row, type Rows } from './touchstoneRows';

function complexOf(format: Header['format'], first: number, second: number): Complex {
  if (format === 'ri') return new Complex(first, second);
  return fromPolar(format === 'db' ? fromDecibels(first) : first, second);
}

/** S11 on the first port's reference, with any second port ended in its own. */
function reflectionIn({ values }: Row, header: Header): Complex {
  const entry = (index: number): Complex =>
    complexOf(header.format, values[1 + 2 * index], values[2 + 2 * index]);
  if (header.parameter === 's') return entry(0);

  // Version 1 normalises Z and Y to the reference; version 2 gives ohms and siemens.
  const [first, second = first] = header.references;
  const unit = (ohms: number): number =>
    header.version === 1 ? 1 : header.parameter === 'z' ? ohms : 1 / ohms;
  let seen = entry(0);
  if (values.length > 3) {
    const [across, back, far] = header.triangular ? [1, 1, 2] : [1, 2, 3];
    seen = seen.sub(
      entry(across)
        .mul(entry(back))
        .div(entry(far).add(unit(second))),
    );
  }
  const rho = seen.sub(unit(first)).div(seen.add(unit(first)));
  return header.parameter === 'z' ? rho : rho.neg();
}

/** Each row's own reference impedance, where comments or a complex R give one. */
function portImpedances({ header, rows, waves }: Rows): Complex[] | null {
  const bare = rows.find(({ port }) => !port);
  if (header.parameter === 's' && rows.some(({ port }) => port)) {
    if (bare)
      throw new InputError(`line ${bare.line}: this row lacks the Port Impedance comment that others have`);
    return rows.flatMap(({ port }) => port ?? []);
  }
  if (!header.reactance) return null;
  if (header.parameter === 's' && waves)
    return rows.map(() => new Complex(header.references[0], header.reactance));
  throw new InputError(
    'the reference impedance is complex, and the file does not say whether its waves are power waves; ' +
      'renormalise it to a real one, such as 50 Ω',
  );
}

export function readTouchstone(lines: readonly string[], name: string): Sweep {
  const file = readRows(lines, name);
  const { header, rows, ports, waves = 'travelling' } = file;
  const [reference] = header.references;
  const own = portImpedances(file);
  const differing = own?.find((port) => !port.equals(reference, header.reactance ?? 0));
  const points = rows.map((row, index) => {
    const rho = reflectionIn(row, header);
    return {
      line: row.line,
      f: scaled(row.values[0], header.hertz),
      rho: own && (differing || header.reactance) ? onReference(rho, own[index], waves, reference) : rho,
    };
  });
  const notes = [
    ports === 2 && 'This is a two-port file, so the load is its S11.',
    ports === 2 &&
      rows.every((row) => reflectionIn(row, header).abs() < 1e-9) &&
      'Every S11 is zero, so it was probably not measured; sweep the load by reflection.',
    !header.hasOptions && 'The file has no option line, so it is read as GHz, S, MA and 50 Ω.',
    header.stated === 'nothing' && !own && 'The option line’s R has no value, so it is read as 50 Ω.',
    differing !== undefined &&
      `S11 is taken on the file’s Port Impedance comments, such as ${ohms(differing)}` +
        (header.stated === 'ohms'
          ? `, though its option line says ${reference} Ω. If it was renormalised, delete them.`
          : '.'),
  ];
  return { points, reference, notes };
}
