import { expect, test } from 'vitest';
import { BUILT_IN } from '../../src/scene/lesson/builtIn';
import { INSTRUMENT_NAMES, LESSON_NAMES } from '../../src/scene/parameters';
import { channels } from '../../src/scene/theme';
import { browserFixture } from './fixture';

const open = browserFixture();

const SIZES = [
  [1024, 768],
  [1920, 1080],
  [3840, 2160],
  [1080, 1920],
];
const NETWORKS = [
  '',
  'stub=0.207&grid=both&quantity=power',
  'f=1kHz&z0=2000&load=0.01-123456j&input=20wl&line=19.9wl&stub=19.9wl&end=short&grid=impedance',
  'f=1THz&z0=1&line-z0=2000&vf=0.05&loss=1e5&load=1e9&input=0&line=0&stub=0&quantity=current',
  'load=short&line=0.499wl&stub=0.251wl&helix=on',
  'load=open&end=none&drive=pulse&time=1.4',
  'load=300+250j&f=610MHz&loss=3&drive=switch-on&time=3',
];

function luminance(colour) {
  const [r, g, b] = channels(colour).map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
}

/** Shows each link, and gives every piece of text with its box and its layer's, in the screen's pixels. */
function survey(hashes) {
  const { screen, player } = window.__stubwave;
  screen.picture.stage.draw = () => undefined;
  return hashes.map((hash) => {
    history.replaceState(null, '', `#${hash}`);
    dispatchEvent(new HashChangeEvent('hashchange'));
    screen.draw(10);
    screen.draw(10);
    const texts = [...screen.picture.panels.layers].flatMap(([layer, { pen, pixels }]) => {
      const scale = pixels.width / pen.area.width;
      return pen.written.map(({ x, y, width, height, size, ...rest }) => ({
        ...rest,
        layer,
        within: pixels,
        size: size * scale,
        box: {
          x: pixels.x + x * scale,
          y: pixels.y + y * scale,
          width: width * scale,
          height: height * scale,
        },
      }));
    });
    return { hash, texts, notice: player.store.getState().notice?.text };
  });
}

function faultsIn({ hash, texts, notice }, [width, height]) {
  const shared = (a, b, start, size) =>
    Math.min(a[start] + a[size], b[start] + b[size]) - Math.max(a[start], b[start]);
  const inside = (box, outer) =>
    shared(box, outer, 'x', 'width') > box.width - 1.5 &&
    shared(box, outer, 'y', 'height') > box.height - 1.5;
  const faults = texts.flatMap(({ text, layer, box, within, size, colour, ground, cut }, index) => {
    const contrast = luminance(colour) / luminance(ground);
    const under = texts
      .slice(0, index)
      .find((other) => shared(box, other.box, 'x', 'width') > 1 && shared(box, other.box, 'y', 'height') > 1);
    const found = [
      size < 0.02 * Math.min(width, height) && 'is small',
      Math.max(contrast, 1 / contrast) < 4.5 && 'is faint',
      (cut || !inside(box, within) || !inside(box, { x: 0, y: 0, width, height })) && 'is clipped',
      /NaN|undefined|Infinity/.test(text) && 'is not a value',
      under && `overlaps “${under.text}”`,
    ];
    return found.filter(Boolean).map((fault) => `${layer}: “${text}” ${fault} at #${hash}`);
  });
  return notice ? [notice] : faults;
}

async function expectLegible(size, hashes) {
  const page = await open(hashes[0], { size });
  const pictures = await page.evaluate(survey, hashes);
  expect(pictures.flatMap((picture) => faultsIn(picture, size)).slice(0, 12)).toEqual([]);
  return pictures;
}

const trios = [0, 3, 6, 9, 11].map((first) => INSTRUMENT_NAMES.slice(first, first + 3).join());

test.each(SIZES)('every instrument is legible beside the stage at %i×%i, in both themes', async (...size) => {
  const hashes = ['dark', 'light'].flatMap((theme) =>
    NETWORKS.flatMap((network) =>
      trios.map((trio) => `paused&theme=${theme}&instruments=${trio}&${network}`),
    ),
  );
  const pictures = await expectLegible(size, hashes);
  const seen = new Set(pictures.flatMap(({ texts }) => texts.map(({ layer }) => layer)));
  expect([...seen]).toEqual(expect.arrayContaining([...INSTRUMENT_NAMES, 'smith', 'labels', 'headline']));
});

test.each(SIZES)('every instrument is legible enlarged at %i×%i', async (...size) => {
  const hashes = ['smith', ...INSTRUMENT_NAMES].flatMap((name) =>
    NETWORKS.map(
      (network, index) => `paused&theme=${index % 2 ? 'dark' : 'light'}&enlarge=${name}&${network}`,
    ),
  );
  await expectLegible(size, hashes);
});

test.each([...SIZES, [2560, 1080]])('every step of every lesson is legible at %i×%i', async (...size) => {
  const hashes = LESSON_NAMES.flatMap((name) =>
    BUILT_IN[name].steps.map((_, index) => `mode=present&lesson=${name}&step=${index + 1}`),
  );
  await expectLegible(size, hashes);
});
