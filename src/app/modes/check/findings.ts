import { quantile } from 'd3-array';
import { clock } from '../../../scene/format';
import { LATE } from '../../player/Quality';

/** One line of the room check. `good` is null while it is untried. */
export interface Finding {
  readonly name: string;
  readonly good: boolean | null;
  readonly text: string;
}

const CLICKS = ['forward', 'back', 'blank'] as const;

export type Click = (typeof CLICKS)[number];

/** The milliseconds between the frames of one scene. */
export interface Run {
  readonly name: string;
  readonly gaps: readonly number[];
}

/** What this browser did when asked for a kind of video: its codec's name or none, and the fate of its sound. */
export interface VideoTrial {
  readonly format: string;
  readonly codec: string | null;
  readonly sound: { readonly safe: boolean; readonly advice: string } | null;
}

export function frameRate(runs: readonly Run[] | null): Finding {
  const name = 'Frame rate';
  if (!runs) return { name, good: null, text: 'Not measured yet.' };
  if (runs.some(({ gaps }) => gaps.length === 0))
    return {
      name,
      good: false,
      text: 'Too few frames were drawn. Keep this window in front, and run again.',
    };
  const rates = runs.map(({ gaps }) => 1000 / (quantile(gaps, 0.5) as number));
  const figures = runs.map((run, index) => `${run.name} ${Math.round(rates[index])}`).join(', ');
  const good = rates.every((rate) => 1 / rate <= LATE);
  const advice = good ? '' : ' That is slow, so the 3D resolution will drop while the waves run.';
  return { name, good, text: `Frames a second at full quality: ${figures}.${advice}` };
}

export function clicker(heard: ReadonlySet<Click>, unknown: string | null): Finding {
  const name = 'Clicker';
  const working = CLICKS.filter((click) => heard.has(click));
  const missing = (['forward', 'back'] as const).filter((click) => !heard.has(click));
  const sentences = [
    working.length > 0 && `Working: ${working.join(', ')}.`,
    missing.length > 0 && `Press ${missing.join(', then ')}.`,
    missing.length > 0 && unknown && `It sent “${unknown}”, which turns no page.`,
  ];
  const good = missing.length === 0 ? true : unknown ? false : null;
  return { name, good, text: sentences.filter(Boolean).join(' ') };
}

export function touch(tried: { pixels: number; palm: boolean } | null, points: number): Finding {
  const name = 'Touch';
  if (!tried) {
    const text = points > 0 ? 'Tap the screen with one finger.' : 'This browser reports no touch screen.';
    return { name, good: null, text };
  }
  const text = tried.palm
    ? `A touch ${Math.round(tried.pixels)} pixels wide was taken for a palm. Use a fingertip.`
    : 'A finger works.';
  return { name, good: !tried.palm, text };
}

export function recordings(trials: readonly VideoTrial[] | null, longestTake: number): Finding {
  const name = 'Recording';
  if (!trials) return { name, good: null, text: 'Not tried yet.' };
  const works = trials.some(({ codec }) => codec);
  const sentences = trials.map(({ format, codec, sound }) => {
    if (!codec) return `No ${format}.`;
    return `${format} works (${codec})${sound?.safe ? ', with sound.' : `. ${sound?.advice}`}`;
  });
  const rest = works
    ? `A live take may last ${clock(longestTake)}.`
    : 'Stills and GIFs need no encoder, and stubwave render makes video.';
  return { name, good: works, text: [...sentences, rest].join(' ') };
}

export function wakeLock(offered: boolean): Finding {
  const text = offered
    ? 'This browser can be asked to keep the display on.'
    : 'This page cannot keep the display on. Turn off its sleep.';
  return { name: 'Sleep', good: offered, text };
}

/** What only the lecturer's eyes can tell. */
export const SIGHTS = {
  Edges: {
    question: 'Is the frame whole on all four sides?',
    yes: 'The whole picture shows.',
    no: 'The picture is cut. Turn off the projector’s overscan, or match its resolution.',
  },
  Contrast: {
    question: 'From the back, can you read 1 to 4 on the dark ground?',
    yes: 'Dark shades can be told apart.',
    no: 'Dark shades wash out. Press T in the lecture for the light theme.',
  },
};

export function sight(name: keyof typeof SIGHTS, seen: boolean | null): Finding {
  const { question, yes, no } = SIGHTS[name];
  return { name, good: seen, text: seen === null ? question : seen ? yes : no };
}

export function reportOf(findings: readonly Finding[], machine: readonly string[]): string {
  const lines = findings.map(
    ({ name, good, text }) => `${name} (${good === null ? 'untried' : good ? 'good' : 'poor'}): ${text}`,
  );
  return ['Stubwave room check', ...lines, ...machine].join('\n');
}
