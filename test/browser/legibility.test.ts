import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { BUILT_IN } from '../../src/scene/lesson/builtIn';
import { INSTRUMENT_NAMES, LESSON_NAMES } from '../../src/scene/parameters';
import { readLink } from '../../src/scene/link';
import { sceneFrom } from '../../src/scene/scene';
import { offeredInstruments } from '../../src/scene/shown';
import { channels } from '../../src/scene/theme';
import { browserFixture } from './fixture';

const open = browserFixture();

/** Layout follows the shorter side, so a small window stands for any screen of its shape. */
const SIZES = [
  [800, 600],
  [960, 540],
  [540, 960],
];
const NETWORKS = [
  '',
  'stub=0.207&grid=both&quantity=power',
  'f=1kHz&z0=2000&load=0.01-123456j&input=20wl&line=19.9wl&stub=19.9wl&end=short&grid=impedance',
  'f=1THz&z0=1&line-z0=2000&vf=0.05&loss=1e5&load=1e9&input=0&line=0&stub=0&quantity=current',
  'load=short&line=0.499wl&stub=0.251wl&helix=on',
  'load=open&end=none&drive=pulse&time=1.4',
  'load=300+250j&f=610MHz&loss=3&drive=switch-on&time=3',
  'network=double-stub&load=60-80j',
  'network=multi-section&sections=8&load=400',
  'network=l-section&load=200-100j&source=20+30j',
  'drive=step&parts=line_30m;shunt_20pF;line_40m_75Ω&input=30m&emf=12&source=25&load=200&time=3',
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
    if (player.store.getState().dressing.leaving) player.advance(100);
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

/** For each network, the links that show its instruments in threes and each enlarged, in one theme and the other. */
function viewsOf(network, turn) {
  const offered = offeredInstruments(sceneFrom(readLink(network)));
  const trios = range(0, offered.length, 3).map((first) => `instruments=${offered.slice(first, first + 3)}`);
  const enlarged = ['smith', ...offered].map((name) => `enlarge=${name}`);
  return [...trios, ...enlarged.filter((_, index) => (index + turn) % 2 === 0)].map(
    (view, index) => `paused&theme=${(index + turn) % 2 ? 'dark' : 'light'}&${view}&${network}`,
  );
}

test.each(SIZES)('every instrument is legible at %i×%i, beside the stage and enlarged', async (...size) => {
  const turn = SIZES.findIndex(([width]) => width === size[0]);
  const pictures = await expectLegible(
    size,
    NETWORKS.flatMap((network, index) => viewsOf(network, index + turn)),
  );
  const seen = new Set(pictures.flatMap(({ texts }) => texts.map(({ layer }) => layer)));
  expect([...seen]).toEqual(expect.arrayContaining([...INSTRUMENT_NAMES, 'smith', 'labels', 'headline']));
});

const STEPS = LESSON_NAMES.flatMap((name) =>
  BUILT_IN[name].steps.map((_, index) => `mode=present&lesson=${name}&step=${index + 1}`),
);

test.each(SIZES)('every step of every lesson is legible at %i×%i', async (...size) => {
  await expectLegible(size, STEPS);
});

test('the lessons fit a 21:9 screen', async () => {
  await expectLegible(
    [1260, 540],
    STEPS.filter((_, index) => index % 4 === 0),
  );
});

test('text keeps its share of a 4K screen', async () => {
  await expectLegible([3840, 2160], ['paused', `paused&${NETWORKS[1]}`]);
});
