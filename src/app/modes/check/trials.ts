import type { Container } from '../../../record/codecs';
import { sceneFrom, type Settings } from '../../../scene/scene';
import type { Page } from '../../player/Page';
import type { Run, VideoTrial } from './findings';

/** What a lecture asks of the machine. */
const SCENES: Readonly<Record<string, Settings>> = {
  waves: {},
  pulse: { drive: 'pulse', speed: 1 },
  fields: { quantity: 'fields' },
};
/** In milliseconds. A scene's first frames compile shaders and paint instruments, and are left out. */
const WARMING = 700;
const MEASURING = 2000;

export const TRIAL_VIDEO = { width: 1920, height: 1080, fps: 30 };

const pause = (milliseconds: number): Promise<void> => new Promise((done) => setTimeout(done, milliseconds));

async function frameGaps({ screen }: Page): Promise<number[]> {
  const times: number[] = [];
  const note = (): void => void times.push(performance.now());
  await pause(WARMING);
  screen.followers.add(note);
  await pause(MEASURING);
  screen.followers.delete(note);
  return times.slice(1).map((time, index) => time - times[index]);
}

/** Plays each scene at full quality, and then puts back what was showing. */
export async function timeFrames(page: Page): Promise<Run[]> {
  const { player } = page;
  const before = player.settled;
  const runs: Run[] = [];
  for (const [name, settings] of Object.entries(SCENES)) {
    player.show(sceneFrom({ ...settings, mode: 'check', quality: 'full', theme: before.theme }));
    const shown = player.scene;
    runs.push({ name, gaps: await frameGaps(page) });
    // Another link has been followed.
    if (player.scene !== shown) return runs;
  }
  player.show(before);
  return runs;
}

/** Each format has to encode a real frame, since a browser may claim a codec and then fail. */
export async function tryVideos(): Promise<VideoTrial[]> {
  const { CODEC_NAMES } = await import('../../../record/codecs');
  const { findEncoding } = await import('../../../record/video');
  const { planSound } = await import('../../../record/soundCodec');
  const trials: VideoTrial[] = [];
  for (const [container, format] of Object.entries({ mp4: 'MP4', webm: 'WebM' }) as [Container, string][]) {
    const found = await findEncoding({ ...TRIAL_VIDEO, container }).catch(() => null);
    const codec = found?.container === container ? (CODEC_NAMES[found.codec] ?? found.codec) : null;
    trials.push({ format, codec, sound: codec ? await planSound(container) : null });
  }
  return trials;
}

/** What someone who helps from afar would ask first. */
export function describeMachine({ screen }: Page): string[] {
  const gl = screen.picture?.stage.renderer.getContext();
  const names = gl?.getExtension('WEBGL_debug_renderer_info');
  const [width, height] = [innerWidth, innerHeight].map((side) => Math.round(side * devicePixelRatio));
  return [
    `Window: ${width} × ${height} pixels${document.fullscreenElement ? ', full screen' : ''}`,
    `Graphics: ${gl ? gl.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER) : 'none'}`,
    `Browser: ${navigator.userAgent}`,
  ];
}
