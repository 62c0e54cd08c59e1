import { basename, extname } from 'node:path';
import type { Command } from 'commander';
import type { Format } from '../record/renderJob';
import { alternatives } from '../scene/format';
import { InputError, quoted } from '../scene/InputError';
import { namesIn } from '../scene/parameters';
import { GIF, NAMED_SIZES } from '../scene/videoFormat';
import type { Request } from './request';

/** As typed. A flag that was not given is undefined, except that `captions` is then true. */
export interface RenderFlags {
  readonly out: string;
  readonly size?: string;
  readonly fps?: string;
  readonly seconds?: string;
  readonly at?: string;
  readonly bitrate?: string;
  readonly captions: boolean;
  readonly transparent?: boolean;
  readonly cards?: boolean;
  readonly author?: string;
  readonly institution?: string;
  readonly logo?: string;
  readonly browser?: string;
}

export const USUAL = { size: '1920x1080', fps: 30 };

const VIDEOS: readonly Format[] = ['mp4', 'webm'];
const FILMS: readonly Format[] = [...VIDEOS, 'gif'];
const STILLS: readonly Format[] = ['png', 'svg'];
const FORMATS: readonly Format[] = [...FILMS, ...STILLS, 'pdf'];

/** Of the app's own parameters, those that mean something in a recording. */
const HONOURED = ['lesson', 'step', 'quality'];

type Fault = [flag: string, given: unknown, fault: string | false];

const endings = (formats: readonly Format[]): string => alternatives(formats.map((format) => `.${format}`));

export function addRenderFlags(command: Command): Command {
  const sizes = Object.keys(NAMED_SIZES).join(', ');
  return command
    .requiredOption(
      '--out <file>',
      'ending in .mp4, .webm, .gif, .png, .svg for the Smith chart, or .pdf for a handout',
    )
    .option(
      '--size <pixels>',
      `such as 1280x720, or ${sizes} (default: ${USUAL.size}; for a GIF, ${GIF.size})`,
    )
    .option('--fps <number>', `frames a second (default: ${USUAL.fps}; for a GIF, ${GIF.fps})`)
    .option('--seconds <number>', 'the length (default: the lesson, one loop, or until the story ends)')
    .option('--at <seconds>', 'the second of the video that a still shows')
    .option('--bitrate <kbit/s>', 'the bit rate (default: suits the size)')
    .option('--transparent', 'give a still no background')
    .option('--no-captions', 'leave a lesson’s captions out of the picture; the .vtt file still has them')
    .option('--author <name>', 'for a lesson’s cards or handout, in place of its own')
    .option('--institution <name>', 'likewise')
    .option('--logo <file>', 'likewise: a PNG, JPEG, WebP or SVG')
    .option('--cards', 'add a title and a closing card (default: if the lesson has any of those three)')
    .option('--no-cards', 'leave the cards out')
    .option('--browser <path>', 'Chrome, Chromium or Edge (default: STUBWAVE_BROWSER, or the first found)');
}

export function formatOf(out: string): Format {
  const format = FORMATS.find((each) => `.${each}` === extname(out).toLowerCase());
  if (!format)
    throw new InputError(`out: ${quoted(basename(out))} has no known ending; use ${endings(FORMATS)}`);
  return format;
}

/** Throws for the first flag that would make no difference to what is asked for, and says why. */
export function refuseIdleFlags(flags: RenderFlags, { settings, scene }: Request, teaching: boolean): void {
  const format = formatOf(flags.out);
  const moment = flags.at !== undefined;
  const onlyFor = (...formats: Format[]): string | false =>
    !formats.includes(format) && `does nothing for .${format}; it is for ${endings(formats)}`;
  const needsLesson = !teaching && 'needs a lesson';
  // A still of a given second depends on the film that it is taken from.
  const shapesFilm = (...stills: Format[]): string | false =>
    onlyFor(...FILMS, ...stills) ||
    (stills.includes(format) && !moment && 'does nothing for a still without --at');
  const credit =
    needsLesson ||
    (format !== 'pdf' && shapesFilm('png')) ||
    (flags.cards === false && 'is shown on the cards, which --no-cards leaves out');
  const onPaper = format === 'svg' && scene.chart === 'paper';

  const faults: Fault[] = [
    ['size', flags.size, onlyFor(...FILMS, 'png')],
    ['fps', flags.fps, shapesFilm(...STILLS)],
    ['seconds', flags.seconds, shapesFilm(...STILLS)],
    ['at', flags.at, onlyFor(...STILLS)],
    ['bitrate', flags.bitrate, onlyFor(...VIDEOS)],
    [
      'transparent',
      flags.transparent,
      onlyFor(...STILLS) || (onPaper && 'does nothing for the paper chart, which is ink on white'),
    ],
    ['no-captions', flags.captions ? undefined : true, needsLesson || onlyFor(...FILMS, 'png')],
    ['cards', flags.cards || undefined, needsLesson || shapesFilm(...STILLS)],
    ['author', flags.author, credit],
    ['institution', flags.institution, credit],
    ['logo', flags.logo, credit],
    [
      'step',
      settings.step,
      needsLesson || onlyFor(...STILLS) || (moment && 'and --at both choose the moment; give one'),
    ],
    [
      'paused',
      settings.paused,
      scene.paused && !teaching && FILMS.includes(format) && `would stop the waves; for a still, use .png`,
    ],
    ...namesIn('app')
      .filter((name) => !HONOURED.includes(name))
      .map((name): Fault => [name, settings[name], 'is for the live app, not for render']),
    ['quality', settings.quality, scene.quality !== 'full' && 'is always full in a recording'],
  ];
  for (const [flag, given, fault] of faults)
    if (given !== undefined && fault) throw new InputError(`--${flag} ${fault}`);
}
