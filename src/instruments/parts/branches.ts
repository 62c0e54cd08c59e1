import Complex from 'complex.js';
import { cableOfPart, isInPath, type Part } from '../../physics/chain';
import { admittanceOf } from '../../physics/reflection';
import { reflectionOfChain } from '../../physics/steadyState';
import { cableColour, type Theme } from '../../scene/theme';
import type { Table } from '../../scene/tables';
import type { Subject } from '../instrument';

export interface Branch {
  readonly name: string;
  readonly value: Complex;
  colour(theme: Theme): string;
}

/** What the input sees at the junction, normalised to its Z0: admittances where they add, and otherwise impedances. */
export interface Junction {
  readonly symbol: 'y' | 'z';
  /** The first part and all that lies beyond it, unless the input simply runs on into another cable. */
  readonly branches: { readonly own: Branch; readonly onward: Branch } | null;
  readonly sum: Complex;
  /** The sum at a match. */
  readonly target: Complex;
}

const ELEMENT_NAMES = { resistor: 'resistor', inductor: 'coil', capacitor: 'capacitor' };

function onwardName(beyond: readonly Part[]): string {
  if (beyond.length === 0) return 'load';
  return beyond.length === 1 && isInPath(beyond[0]) ? 'line' : 'load side';
}

export function junctionOf({ analysis }: Subject): Junction {
  const { kind, chain, steady, singleStub } = analysis;
  const first = chain.parts.at(0);
  const branch = first && !isInPath(first) ? first : null;
  const symbol = branch?.way === 'shunt' || singleStub ? 'y' : 'z';
  const valueOf = (gamma: Complex): Complex => admittanceOf(symbol === 'y' ? gamma : gamma.neg());
  const target = valueOf(kind.target?.(chain) ?? Complex.ZERO);
  const whole = { symbol, sum: valueOf(steady.gamma), target } as const;
  if (!branch && !singleStub) return { ...whole, branches: null };

  const skipped = branch ? 1 : 0;
  const onward: Branch = {
    name: onwardName(chain.parts.slice(skipped)),
    value: valueOf(steady.reflections[skipped]),
    colour: (theme) => theme.line,
  };
  const own: Branch = branch
    ? {
        name:
          branch.kind === 'stub'
            ? analysis.called(cableOfPart(analysis.cables, 0))
            : ELEMENT_NAMES[branch.element],
        value: valueOf(
          reflectionOfChain({ ...chain, parts: [branch], load: symbol === 'y' ? 'open' : 'short' }),
        ),
        colour: (theme) => cableColour(theme, 'stub'),
      }
    : { name: 'no stub', value: Complex.ZERO, colour: (theme) => theme.muted };
  return { ...whole, branches: { own, onward } };
}

export function junctionTable(subject: Subject): Table {
  const { symbol, branches, sum } = junctionOf(subject);
  const values = [...(branches ? [branches.onward, branches.own] : []), { name: 'sum', value: sum }];
  return {
    columns: values.flatMap(({ name }) =>
      (symbol === 'y' ? ['g', 'b'] : ['r', 'x']).map((part) => `${name} ${part}`),
    ),
    rows: [values.flatMap(({ value }) => [value.re, value.im])],
  };
}
