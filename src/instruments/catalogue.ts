import type { InstrumentName } from '../scene/parameters';
import type { Instrument } from './instrument';

export type ViewName = InstrumentName | 'smith';

const FILES = import.meta.glob<Instrument>('./views/*.ts', { eager: true, import: 'default' });

export function instrumentNamed(name: ViewName): Instrument {
  return FILES[`./views/${name}.ts`];
}
