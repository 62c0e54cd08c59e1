import { hertz } from '../../scene/format';
import { quoted, within } from '../../scene/InputError';
import { MAX_LESSON_BYTES } from '../../scene/lesson/format';
import { readLesson } from '../../scene/lesson/read';
import { withMeasurement } from '../../scene/measuredScene';
import { checkSize } from '../../scene/text';
import { MAX_TOUCHSTONE_BYTES, readTouchstone } from '../../scene/touchstone';
import { openLesson } from './lessons/playing';
import type { App } from './app';

export type FileKind = 'lesson' | 'load';

async function bytesOf(file: File, limit: number, what: string): Promise<Uint8Array> {
  within(quoted(file.name), () => checkSize(file.size, limit, what));
  return new Uint8Array(await file.arrayBuffer());
}

async function openLessonFile({ player, chrome }: App, file: File): Promise<void> {
  openLesson(player, readLesson(await bytesOf(file, MAX_LESSON_BYTES, 'a lesson'), file.name));
  chrome.setState({ tab: 'Lesson' });
}

async function openLoadFile({ player }: App, file: File): Promise<void> {
  const { measured, warnings } = readTouchstone(
    await bytesOf(file, MAX_TOUCHSTONE_BYTES, 'a Touchstone file'),
    file.name,
  );
  const { f, input, line, stub } = withMeasurement(player.settled, measured);
  player.edit({ f, input, line, stub, measured });
  const news = `The load is now ${quoted(file.name)}, at ${hertz(f)}. A link keeps it only at the present frequency.`;
  player.notify({ text: [news, ...warnings].join(' '), fault: false });
}

const OPENERS = { lesson: openLessonFile, load: openLoadFile };

/** By its name, or else by how it starts. */
async function kindOf(file: File): Promise<FileKind> {
  if (/\.json$/i.test(file.name)) return 'lesson';
  return /^[^\w!#[]*\{/.test(await file.slice(0, 200).text()) ? 'lesson' : 'load';
}

export function pickFile(app: App, kind: FileKind): void {
  const accept = kind === 'lesson' ? '.json,.txt' : '.s1p,.s2p,.ts,.txt';
  const picker = Object.assign(document.createElement('input'), { type: 'file', accept });
  picker.onchange = () => app.player.attempt(() => picker.files?.[0] && OPENERS[kind](app, picker.files[0]));
  picker.click();
}

export function acceptDrops(app: App, signal: AbortSignal): void {
  const onDrop = (event: DragEvent): void => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    app.player.attempt(async () => OPENERS[await kindOf(file)](app, file));
  };
  window.addEventListener('dragover', (event) => event.preventDefault(), { signal });
  window.addEventListener('drop', onDrop, { signal });
}
