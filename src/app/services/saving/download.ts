/** A title as a file's name, safe on any system. */
export function fileName(title: string, extension: string): string {
  const stem = title
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .slice(0, 60)
    .replace(/^-|-$/g, '');
  return `${stem || 'stubwave'}.${extension}`;
}

/** Safari keeps only the last of two downloads that start together, so each waits this long, in milliseconds. */
const GAP = 1000;
/** The browser reads the contents after the click, and does not say when it has finished. */
const READING_TIME = 60_000;

/** When the next download may start. */
let free = 0;

function start(contents: Blob, name: string): void {
  const href = URL.createObjectURL(contents);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), READING_TIME);
}

/** Hands a file to the browser: at once, or in its turn if another has just been. */
export function download(contents: Blob | string, name: string): void {
  const file =
    typeof contents === 'string' ? new Blob([contents], { type: 'application/octet-stream' }) : contents;
  const wait = Math.max(0, free - performance.now());
  free = performance.now() + wait + GAP;
  if (wait > 0) setTimeout(start, wait, file, name);
  else start(file, name);
}

/** A file that has been made. */
export interface Made {
  readonly name: string;
  readonly contents: Blob | string;
}

/** A recording from the microphone, named for its container. */
export function soundAsFile(sound: Blob, title: string): Made {
  const extension = sound.type.includes('mp4') ? 'm4a' : sound.type.includes('ogg') ? 'ogg' : 'webm';
  return { name: fileName(`${title} sound`, extension), contents: sound };
}
