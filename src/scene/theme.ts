import type { Scene } from './scene';

/** Every colour but `grid` and `cable` has a contrast of 4.5:1 or more on `background` and on `card`. */
export interface Theme {
  readonly background: string;
  readonly card: string;
  readonly ink: string;
  readonly muted: string;
  readonly grid: string;
  readonly cable: string;
  readonly input: string;
  readonly line: string;
  readonly stub: string;
  /** What a match aims at, such as the g = 1 circle. */
  readonly target: string;
  readonly probe: string;
}

export const THEMES: Record<Scene['theme'], Theme> = {
  dark: {
    background: '#0b1020',
    card: '#141c30',
    ink: '#f1f4fb',
    muted: '#a9b4cb',
    grid: '#36435f',
    cable: '#4c5a7e',
    input: '#ff9d42',
    line: '#54b4f8',
    stub: '#3ddba4',
    target: '#eed84f',
    probe: '#f58cdc',
  },
  light: {
    background: '#ffffff',
    card: '#eff2f8',
    ink: '#0f1629',
    muted: '#454f69',
    grid: '#b4bed3',
    cable: '#7b87a3',
    input: '#b84600',
    line: '#0961c4',
    stub: '#00754f',
    target: '#7c6500',
    probe: '#ab1d8c',
  },
};

/** After the first of each kind. Lines are cool and stubs are not, so no line shares a colour with a stub. */
const FURTHER_COLOURS = {
  dark: { line: ['#b9a2ff', '#5fe3ec', '#8f9fff'], stub: ['#ff8fa8', '#b5dd5a', '#e2b98a'] },
  light: { line: ['#7139cf', '#00707f', '#3a45b5'], stub: ['#bd2150', '#4f7000', '#85561c'] },
};

/** The one colour of a cable in every view. `name` is such as input, line, line2 or stub16. */
export function cableColour(theme: Theme, name: string): string {
  if (name === 'input') return theme.input;
  const kind = name.startsWith('stub') ? 'stub' : 'line';
  const colours = [theme[kind], ...FURTHER_COLOURS[theme.ink === THEMES.dark.ink ? 'dark' : 'light'][kind]];
  const number = Number(name.slice(kind.length)) || 1;
  return colours[(number - 1) % colours.length];
}

/** Red, green and blue from 0 to 1, as written: the shaders work in sRGB so that they match the legend. */
export function channels(colour: string): [number, number, number] {
  const part = (at: number): number => parseInt(colour.slice(at, at + 2), 16) / 255;
  return [part(1), part(3), part(5)];
}
