import type { Settings } from './scene';

const onReflectometer = (settings: Settings): Settings => ({
  drive: 'step',
  // Never shown: it gives the step an edge of 20 ns.
  f: '5 MHz',
  vf: 0.8,
  instruments: 'reflectometer',
  smith: 'off',
  ...settings,
});

/** Whole scenes, each a cable with one fault in it and a reflectometer at its near end. */
export const FAULT_PRESETS: Readonly<Record<string, Settings>> = {
  'Fault: an open': onReflectometer({ input: '168 m', parts: 'none', load: 'open' }),
  'Fault: a short': onReflectometer({ input: '120 m', parts: 'none', load: 'short' }),
  'Fault: a kink': onReflectometer({ input: '60 m', parts: 'shunt 330pF; line 90m', load: 50 }),
  'Fault: a corroded joint': onReflectometer({ input: '80 m', parts: 'series 40Ω; line 70m', load: 50 }),
  'Fault: a loose joint': onReflectometer({ input: '80 m', parts: 'series 820nH; line 70m', load: 50 }),
  'Fault: the wrong cable': onReflectometer({ input: '50 m', parts: 'line 40m 75Ω; line 60m', load: 50 }),
};
