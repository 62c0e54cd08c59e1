import { InputError, quoted } from './InputError';

export interface Dimensions {
  readonly width: number;
  readonly height: number;
}

export const NAMED_SIZES: Readonly<Record<string, string>> = {
  '480p': '854x480',
  '720p': '1280x720',
  '1080p': '1920x1080',
  '1440p': '2560x1440',
  '4k': '3840x2160',
  square: '1080x1080',
  portrait: '1080x1920',
  '8k': '7680x4320',
  a4: '2480x3508',
  poster: '4320x6110',
};
export const MAX_FILM_SECONDS = 3600;
export const MAX_GIF_SECONDS = 120;
/** A GIF counts in hundredths of a second, and browsers slow down any frame shorter than two. */
export const GIF = { size: '480p', fps: 25, mostFps: 50 };

const LEAST_SIDE = 180;
/** A video's limit is H.264 level 5.2's; a still's is the largest drawing buffer that Chromium makes. */
const LIMITS = {
  video: { side: 4096, pixels: 4096 * 2304 },
  still: { side: 7680, pixels: 7680 * 4320 },
  GIF: { side: 1920, pixels: 1920 * 1080 },
};

/** The size that `text` asks for, or the nearest that works with a note to say so. */
export function readSize(text: string, kind: keyof typeof LIMITS): Dimensions & { note?: string } {
  const plain = text.trim().toLowerCase();
  const [, across, down] =
    /^(\d+)\s*[x×*]\s*(\d+)$/.exec(Object.hasOwn(NAMED_SIZES, plain) ? NAMED_SIZES[plain] : plain) ?? [];
  const refuse = (fault: string): never => {
    throw new InputError(`size: ${quoted(text)} ${fault}`);
  };
  if (!across)
    refuse(`cannot be read; use pixels such as 1920x1080, or ${Object.keys(NAMED_SIZES).join(', ')}`);
  const width = Number(across);
  const height = Number(down);
  const { side, pixels } = LIMITS[kind];
  if (Math.max(width, height) > side || width * height > pixels)
    refuse(`is too large; a ${kind} may be up to ${side}x${pixels / side}`);
  if (Math.min(width, height) < LEAST_SIDE) refuse(`is too small; each side needs ${LEAST_SIDE} pixels`);
  if (kind !== 'video' || (width % 2 === 0 && height % 2 === 0)) return { width, height };
  const even = { width: width - (width % 2), height: height - (height % 2) };
  return {
    ...even,
    note: `Video needs even sides, so ${width}x${height} became ${even.width}x${even.height}.`,
  };
}

/** The same shape, with no more pixels than a GIF's usual size. */
export function gifSizeLike({ width, height }: Dimensions): Dimensions {
  const usual = readSize(GIF.size, 'GIF');
  const scale = Math.min(1, Math.sqrt((usual.width * usual.height) / (width * height)));
  return { width: Math.round(scale * width), height: Math.round(scale * height) };
}
