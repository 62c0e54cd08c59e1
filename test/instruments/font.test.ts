import { readdirSync, readFileSync } from 'node:fs';
import { create } from 'fontkit';
import { expect, test } from 'vitest';

const FOLDERS = ['assets', 'src/scene', 'src/instruments', 'src/picture'];
/** Only ever read from a user, or matched in a file. */
const NEVER_DRAWN = 'ºμ‐ï»¿';
/** These read what is typed, or write text or pages for other programs to draw. */
const NO_PICTURE = /scene.notation|lesson.markup|practice.sheet/;

function drawnCharacters() {
  const files = FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`),
  );
  const text = files
    .filter((path) => /\.(ts|json)$/.test(path) && !NO_PICTURE.test(path))
    .map((path) => readFileSync(path, 'utf8').replace(/\/\*[^]*?\*\/|\/\/.*/g, ''));
  return [...new Set(`λΓΩρ∠−${text.join('')}`)].filter(
    (character) => character > ' ' && !NEVER_DRAWN.includes(character),
  );
}

test.each(['text-regular', 'text-semibold'])(
  'the bundled %s has every character that the picture can draw',
  (name) => {
    const fonts = [name, 'angle'].map((file) => create(readFileSync(`assets/font/${file}.woff2`)) as any);
    const lacks = (character) => !fonts.some((font) => font.hasGlyphForCodePoint(character.codePointAt(0)));
    expect(drawnCharacters().filter(lacks)).toEqual([]);
  },
);
