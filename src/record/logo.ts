import { awaitWithin, InputError, quoted } from '../scene/InputError';
import { MAX_LOGO_BYTES } from '../scene/lesson/media';
import { checkSize } from '../scene/text';
import { toDataUrl } from './dataUrl';

/** A logo is drawn once at this size, in pixels along its longer side: enough for a 4K card. */
const SIDE = 1200;

/** `source` is a data URL. As an image, an SVG runs no script and fetches nothing. */
export async function loadLogo(source: string): Promise<HTMLCanvasElement> {
  const image = new Image();
  image.src = source;
  await image.decode().catch((cause: unknown) => {
    throw new InputError('this is not a picture that can be read; use PNG, JPEG, WebP or SVG', { cause });
  });
  // An SVG need not state a size.
  const shape = image.naturalWidth / image.naturalHeight || 1;
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(SIDE * Math.min(1, shape));
  canvas.height = Math.ceil(SIDE / Math.max(1, shape));
  const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas;
}

/** A file as a data URL, once it is known to be a picture. */
export function readLogo(file: File): Promise<string> {
  return awaitWithin(quoted(file.name), async () => {
    checkSize(file.size, MAX_LOGO_BYTES, 'a logo');
    const logo = await toDataUrl(file);
    await loadLogo(logo);
    return logo;
  });
}
