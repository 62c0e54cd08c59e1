import { hertz } from '../../scene/format';
import { quoted, within } from '../../scene/InputError';
import { isPage } from '../../scene/lesson/page';
import { lessonLimit, readLesson } from '../../scene/lesson/read';
import { MAX_MEASURED_BYTES, MEASURED_FILE, readMeasurement } from '../../scene/measured/read';
import { withMeasurement } from '../../scene/measuredScene';
import { namesIn } from '../../scene/parameters';
import { pick } from '../../scene/scene';
import { checkSize } from '../../scene/text';
import { openLesson } from './lessons/playing';
import { isSoundFile } from './saving/Narrator';
import type { App } from './app';

export type FileKind = 'lesson' | 'load';

const PICKER_ID = 'stubwave-picker';
/** Enough of a file to tell its kind. */
const OPENING_BYTES = 200;

async function bytesOf(file: File, limit: number, what: string): Promise<Uint8Array> {
  within(quoted(file.name), () => checkSize(file.size, limit, what));
  return new Uint8Array(await file.arrayBuffer());
}

async function openLessonFile({ player, chrome }: App, file: File): Promise<void> {
  openLesson(player, readLesson(await bytesOf(file, lessonLimit(file.name), 'a lesson'), file.name));
  chrome.setState({ tab: 'Lesson' });
}

async function openLoadFile({ player }: App, file: File): Promise<void> {
  const { measured, warnings } = readMeasurement(
    await bytesOf(file, MAX_MEASURED_BYTES, MEASURED_FILE),
    file.name,
  );
  const scene = withMeasurement(player.settled, measured);
  player.edit(pick(scene, [...namesIn('network'), 'measured']));
  const news = `The load is now ${quoted(file.name)}, at ${hertz(scene.f)}. A link keeps it only at the present frequency.`;
  player.notify({ text: [news, ...warnings].join(' '), fault: false });
}

/** By its name, or else by how it starts. */
async function kindOf(file: File): Promise<FileKind | null> {
  if (/\.(json|html?)$/i.test(file.name)) return 'lesson';
  if (/\.([syz]\dp|[ct]sv)$/i.test(file.name)) return 'load';
  const opening = await file.slice(0, OPENING_BYTES).text();
  return /^[^\w!#[]*\{/.test(opening) || isPage(opening) ? 'lesson' : null;
}

function openFile(app: App, file: File, expected: FileKind): void {
  app.player.attempt(async () => {
    if (isSoundFile(file)) return app.narrator.attach(file);
    const kind = (await kindOf(file)) ?? expected;
    return kind === 'lesson' ? openLessonFile(app, file) : openLoadFile(app, file);
  });
}

/** The input has no `accept`, since iOS greys out endings that it does not know, and is in the page, or iOS may collect it. */
export function pickFile(app: App, expected: FileKind): void {
  document.getElementById(PICKER_ID)?.remove();
  const picker = Object.assign(document.createElement('input'), {
    id: PICKER_ID,
    type: 'file',
    hidden: true,
  });
  picker.onchange = () => {
    if (picker.files?.[0]) openFile(app, picker.files[0], expected);
    picker.remove();
  };
  document.body.append(picker);
  picker.click();
}

export function acceptDrops(app: App, signal: AbortSignal): void {
  const onDrop = (event: DragEvent): void => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    openFile(app, file, 'load');
  };
  window.addEventListener('dragover', (event) => event.preventDefault(), { signal });
  window.addEventListener('drop', onDrop, { signal });
}
