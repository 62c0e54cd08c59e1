import type Complex from 'complex.js';
import { sum } from 'd3-array';
import type { Echo } from '../../physics/echoes';
import type { Analysis } from '../../scene/analysis';
import { briefName, fixed } from '../../scene/format';
import { cableColour, type Theme } from '../../scene/theme';
import { shareWords } from './units';

export interface ListLine {
  readonly words: readonly string[];
  readonly colour: string;
}

/** An echo has the colour of the cable that leads to its cause. Two in a row from one cable would look like one. */
export function echoColour(theme: Theme, echoes: readonly Echo[], index: number): string {
  const { from, cable } = echoes[index];
  if (from === 'taper')
    return cableColour(theme, cable.kind === 'taper' ? cable.name : nextTaper(echoes, index));
  const repeats = from === 'load' && echoes[index - 1]?.cable === cable;
  return repeats ? theme.probe : cableColour(theme, cable.name);
}

/** The half step into a taper is listed with the cable before it. */
function nextTaper(echoes: readonly Echo[], index: number): string {
  return (echoes[index + 1] ?? echoes[index]).cable.name;
}

/** At a lone junction of cables, each arrow is a share of one of the waves that meet there. */
function sharesAtJunction(theme: Theme, { called }: Analysis, echoes: readonly Echo[]): ListLine[] {
  return echoes.map(({ from, cable, share }, index) => {
    const part = shareWords(share.re);
    const name = called(cable);
    const [full, brief] =
      from === 'joint' ? ['incident wave', 'incident'] : [`${name}’s echo`, `${name} echo`];
    return {
      words: [`${part} of the ${full}`, `${part} ${full}`, `${part} ${brief}`, `${part} ${briefName(name)}`],
      colour: echoColour(theme, echoes, index),
    };
  });
}

function isLoneJunction(echoes: readonly Echo[]): boolean {
  const meetsThere = ({ metres, share, cause, cable, from }: Echo): boolean =>
    metres === 0 &&
    Math.abs(share.im) < 1e-9 &&
    cause !== 'load' &&
    (from === 'joint') === (cable.kind === 'input');
  return echoes.some(({ from }) => from === 'stub') && echoes.every(meetsThere);
}

/** What each arrow is, in at most `most` lines. A taper's many arrows get one line. */
export function echoLines(
  theme: Theme,
  analysis: Analysis,
  echoes: readonly Echo[],
  waves: readonly Complex[],
  most: number,
): ListLine[] {
  if (isLoneJunction(echoes) && echoes.length <= most) return sharesAtJunction(theme, analysis, echoes);
  const joints = echoes.filter(({ from }) => from === 'joint');
  const lines = echoes.flatMap((echo, index): ListLine[] => {
    const colour = echoColour(theme, echoes, index);
    if (echo.from === 'taper') {
      if (echoes[index - 1]?.from === 'taper') return [];
      const length = fixed(
        sum(waves, (wave, each) => (echoes[each].from === 'taper' ? wave.abs() : 0)),
        2,
      );
      return [{ words: [`the taper’s echoes, ${length} long`, 'the taper’s echoes', 'taper'], colour }];
    }
    const size = fixed(waves[index].abs(), 2);
    const joint = joints.length > 1 ? `joint ${joints.indexOf(echo) + 1}` : 'joint';
    const name = { joint, load: 'load', stub: analysis.called(echo.cable) }[echo.from];
    return [{ words: [`${name}’s echo, ${size}`, `${name}: ${size}`, briefName(name)], colour }];
  });
  if (lines.length <= most) return lines;
  const more = lines.length - most + 1;
  return [...lines.slice(0, most - 1), { words: [`and ${more} more`], colour: theme.muted }];
}
