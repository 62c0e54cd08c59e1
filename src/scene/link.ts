import { InputError } from './InputError';
import { differences, settingsOf, type Scene } from './scene';

const MAX_LINK_LENGTH = 4000;

/** A stray % is kept as it is, since people write `vf=66%`. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The settings after a link's `#`. Unlike in a query string, a + is a plus. */
export function readLink(hash: string): Record<string, string> {
  if (hash.length > MAX_LINK_LENGTH)
    throw new InputError(`the link is over ${MAX_LINK_LENGTH} characters long`);
  const pairs = hash.replace(/^#/, '').split('&').filter(Boolean);
  return Object.fromEntries(
    pairs.map((pair) => {
      const [key, ...value] = pair.split('=');
      return [decode(key).trim().toLowerCase(), decode(value.join('='))];
    }),
  );
}

/** What follows the `#`: all that differs from `base`, or from the defaults. Nothing in it needs escaping. */
export function writeLink(scene: Scene, base?: Scene): string {
  const held = scene.paused ? scene : { ...scene, time: base?.time ?? 0 };
  const settings = base ? differences(held, base) : settingsOf(held);
  return Object.entries(settings)
    .map(([key, value]) => `${key}=${value.replaceAll(' ', '_')}`)
    .join('&');
}
