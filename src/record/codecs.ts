import { canEncodeVideo, type VideoCodec } from 'mediabunny';
import type { Dimensions } from '../scene/videoFormat';

export type Container = 'mp4' | 'webm';

export interface VideoSettings extends Dimensions {
  readonly fps: number;
  readonly container: Container;
  /** Bits a second; by default it follows the size and the frame rate. */
  readonly bitrate?: number;
}

export interface Encoding {
  readonly container: Container;
  readonly codec: VideoCodec;
}

type Trial = (encoding: Encoding) => Promise<unknown>;

export const CODEC_NAMES: Partial<Record<VideoCodec, string>> = { avc: 'H.264', vp9: 'VP9', vp8: 'VP8' };

const ENCODINGS: readonly Encoding[] = [
  { container: 'mp4', codec: 'avc' },
  { container: 'webm', codec: 'vp9' },
  { container: 'webm', codec: 'vp8' },
];

/** Bits a second. */
export const SOUND_BITRATE = 96e3;

export function bitrateOf({ width, height, fps, bitrate }: VideoSettings): number {
  return bitrate ?? Math.round(Math.max(1.5e6, 0.1 * width * height * Math.sqrt(30 * fps)));
}

/** A browser may claim a codec and then fail, or throw when asked, so each one has to encode a frame. */
async function works(encoding: Encoding, settings: VideoSettings, trial: Trial): Promise<boolean> {
  try {
    if (
      !(await canEncodeVideo(encoding.codec, {
        width: settings.width,
        height: settings.height,
        bitrate: bitrateOf(settings),
      }))
    )
      return false;
    await trial(encoding);
    return true;
  } catch {
    return false;
  }
}

/** The encoding asked for, or the nearest that passes `trial`. */
export async function chooseEncoding(settings: VideoSettings, trial: Trial): Promise<Encoding> {
  if (typeof VideoEncoder === 'undefined') {
    const cause = isSecureContext
      ? 'This browser cannot encode video'
      : 'Video needs the page opened from a file, localhost or HTTPS';
    throw new Error(`${cause}. A PNG still works here, and so does stubwave render.`);
  }
  const wanted = (encoding: Encoding): number => Number(encoding.container === settings.container);
  for (const encoding of [...ENCODINGS].sort((a, b) => wanted(b) - wanted(a))) {
    if (await works(encoding, settings, trial)) return encoding;
  }
  throw new Error(
    `This browser has no encoder for ${settings.width}x${settings.height} video. Try a smaller size, or a PNG still.`,
  );
}
