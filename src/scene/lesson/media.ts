import { rounded } from '../format';
import { InputError, quoted, within } from '../InputError';

/** All of a lesson's embedded sounds together, before base64: over an hour and a half as the editor records them. */
export const MAX_EMBEDDED_SOUND_BYTES = 40e6;
/** One sound file beside a lesson, which is read a piece at a time: ten minutes of studio WAV. */
export const MAX_SOUND_FILE_BYTES = 200e6;
export const MAX_SOUND_SECONDS = 600;
export const MAX_LOGO_BYTES = 2e6;

/** A lesson's sounds and logo. Each is a data URL, or the name of a file in the lesson's folder. */
export interface WithMedia {
  readonly title: string;
  readonly author?: string;
  readonly institution?: string;
  readonly logo?: string;
  readonly steps: readonly { readonly caption: string; readonly audio?: string }[];
}

export function isEmbedded(source: string): boolean {
  return source.startsWith('data:');
}

export function isNarrated({ steps }: WithMedia): boolean {
  return steps.some(({ audio }) => audio);
}

export function isCredited({ author, institution, logo }: WithMedia): boolean {
  return Boolean(author?.trim() || institution?.trim() || logo);
}

/** The size of what a data URL holds, and 0 for a file's name. */
export function embeddedBytes(source = ''): number {
  return isEmbedded(source) ? Math.floor(0.75 * (source.length - source.indexOf(',') - 1)) : 0;
}

function checkSource(source: string | undefined): void {
  if (!source) return;
  if (isEmbedded(source)) {
    if (!/^data:[^,]*;base64,/.test(source)) throw new InputError('a data URL must be in base64');
  } else if (/^([a-z][a-z\d+.-]*:|[/\\])/i.test(source) || source.split(/[/\\]/).includes('..')) {
    throw new InputError(`${quoted(source)} is neither a data URL nor a file in the lesson’s own folder`);
  }
}

export function checkSoundBytes(bytes: number): void {
  if (bytes <= MAX_EMBEDDED_SOUND_BYTES) return;
  throw new InputError(
    `the lesson’s sounds would come to ${rounded(bytes / 1e6, 4)} MB, and may be ${MAX_EMBEDDED_SOUND_BYTES / 1e6} MB at most; use Opus, MP3 or M4A rather than WAV`,
  );
}

/** Refuses media that lie outside the lesson's folder, or that are too large. Nothing is decoded. */
export function checkMedia({ steps, logo }: WithMedia): void {
  steps.forEach(({ audio }, index) => within(`step ${index + 1}: audio`, () => checkSource(audio)));
  checkSoundBytes(steps.reduce((sum, { audio }) => sum + embeddedBytes(audio), 0));
  within('logo', () => {
    checkSource(logo);
    if (embeddedBytes(logo) > MAX_LOGO_BYTES + 2)
      throw new InputError(`it may be ${MAX_LOGO_BYTES / 1e6} MB at most`);
  });
}

/** The lesson with `replace` applied to each sound and to the logo. */
export function mapMedia<L extends WithMedia>(lesson: L, replace: (source: string) => string): L {
  return {
    ...lesson,
    ...(lesson.logo && { logo: replace(lesson.logo) }),
    steps: lesson.steps.map((step) => (step.audio ? { ...step, audio: replace(step.audio) } : step)),
  };
}
