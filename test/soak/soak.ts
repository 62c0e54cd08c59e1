import { LESSON_NAMES } from '../../src/scene/parameters';
import { USUAL_SETUP } from '../../src/app/modes/kiosk/organiser/setup';
import { openApp, visit } from '../browser/browser';
import { fingersOn } from '../browser/fingers';
import { seededRandom } from '../random';

const SIZES = [
  [800, 500],
  [640, 480],
  [420, 760],
  [1000, 430],
  [320, 320],
];
const KEYS = [
  ...'zxfaswqo12uijkp[]vhnt-+0rbcl?',
  'Space',
  'PageDown',
  'PageUp',
  'Home',
  'End',
  'Escape',
  'Shift+ArrowLeft',
  'Control+z',
  'Control+y',
];
const LINKS = [
  ...[
    '',
    'drive=pulse&repeat',
    'drive=switch-on&instruments=scope,map,checksums&probe=stub',
    'f=1THz&load=short&loss=1000&line=20wl',
  ],
  ...LESSON_NAMES.map((name) => `mode=present&lesson=${name}`),
  'mode=practice',
  'network=double-stub&quantity=fields',
  'drive=step&source=10&load=open',
  ...Array(6).fill('mode=kiosk&idle=5'),
];

/** Saving opens the system's dialogs and takes minutes, so the run keeps out of it. */
function keepOffFiles() {
  window.__name = (named) => named;
  HTMLInputElement.prototype.click = HTMLAnchorElement.prototype.click = window.open = () => window;
  Element.prototype.requestFullscreen = async () => undefined;
  const held = (event) =>
    event.target.closest?.('select') ||
    /^(Save|Second screen|Set up the touch exhibit…)$/.test(event.target.textContent);
  for (const type of ['click', 'mousedown']) {
    addEventListener(
      type,
      (event) => event.isTrusted && held(event) && [event.preventDefault(), event.stopPropagation()],
      true,
    );
  }
}

function actionsOn(page, fingers, random) {
  const pick = (options) => options[Math.floor(random() * options.length)];
  const anywhere = () => Object.values(page.viewportSize()).map((side: any) => random() * side);
  const targets = () =>
    page.evaluate(() => {
      const { picture, size, host } = window.__stubwave.screen;
      const { left, top } = host.getBoundingClientRect();
      const boxes = [...document.querySelectorAll('button, input')].map((each) =>
        each.getBoundingClientRect(),
      );
      return [
        ...(picture?.panels.grips ?? []).map(({ at }) => [left + at[0] * size.unit, top + at[1] * size.unit]),
        ...boxes
          .filter(({ width, bottom }) => width && bottom < innerHeight)
          .map(({ x, y, width, height }) => [x + width / 2, y + height / 2]),
      ];
    });
  const place = async () => (random() < 0.7 && pick(await targets())) || anywhere();
  const finger = async () => {
    const id = pick([0, 1, 2]);
    if (!fingers.held.has(id)) return fingers.down(id, await place(), pick([8, 8, 8, 70]));
    return random() < 0.6 ? fingers.move({ [id]: anywhere() }) : fingers.up(id);
  };
  const weighted = [
    [45, finger],
    [20, async () => fingers.tap(await place())],
    [26, () => page.keyboard.press(pick(KEYS))],
    [4, () => page.evaluate((seconds) => window.__stubwave.player.advance(seconds), 3 * random())],
    [3, () => fingers.held.size && fingers.cancel()],
    [3, ([width, height] = pick(SIZES)) => page.setViewportSize({ width, height })],
    [3, () => visit(page, pick(LINKS))],
  ];
  const actions = weighted.flatMap(([weight, action]) => Array(weight).fill(action));
  return () => pick(actions)();
}

/** Random touches seldom finish a round, so this plays through every level, replay and language to the finale. */
async function playRound(page) {
  await visit(page, 'mode=kiosk');
  const press = (selector) => page.locator(`.kiosk footer ${selector}`).dispatchEvent('click');
  const watch = (seconds) =>
    page.evaluate((each) => [1, 2].forEach(() => window.__stubwave.screen.draw(each)), seconds / 2);
  await press('.start');
  for (let level = 0; level < USUAL_SETUP.levels.length; level++) {
    await press('.language');
    await press('button:last-child');
    await watch(3);
    await watch(4);
    await page.locator('.legend b').waitFor();
    await press('.primary');
  }
  await page.locator('.finale .code').waitFor();
  await visit(page, 'paused');
  await page.evaluate(() => window.__stubwave.chrome.setState({ tab: 'View', folded: false, dialog: null }));
  await page.getByText('Set up the touch exhibit').dispatchEvent('click');
  await page.getByText('Correct').first().dispatchEvent('click');
  await page.getByText('Close', { exact: true }).dispatchEvent('click');
}

/** What the page holds once it is back in one known state, with nothing left to undo and no draft. */
async function holdings(page, fingers, session) {
  if (fingers.held.size) await fingers.cancel();
  await page.setViewportSize({ width: 1000, height: 640 });
  await visit(page, 'paused');
  await playRound(page);
  await page.evaluate(() => {
    const { player, chrome, draft } = window.__stubwave;
    chrome.setState({ tab: 'Network', folded: false, sections: {}, dialog: null });
    draft.store.setState({ lesson: null });
    player.undoStack.clear();
    player.store.setState({ blank: false, notice: null });
  });
  await page.locator('.quantity').first().waitFor();
  // The browser and React remember the last element that was touched or focused, and so all that was round it.
  await page.getByRole('textbox').first().focus();
  await page.mouse.click(2, 2);
  await fingers.tap([2, 2]);
  await page.waitForTimeout(2500);
  for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  const { jsEventListeners } = await session.send('Memory.getDOMCounters');
  const { geometries, textures } = await page.evaluate(
    () => window.__stubwave.screen.picture.stage.renderer.info.memory,
  );
  return { heap: Number((usedSize / 1e6).toFixed(2)), listeners: jsEventListeners, geometries, textures };
}

/** Random touches, keys, resizes and links in every mode, with the page's holdings after each of four quarters. */
export async function soak(browser, actions, seed) {
  const page = await openApp(browser, '', { size: SIZES[0], hasTouch: true, before: keepOffFiles });
  const setup = JSON.stringify({ ...USUAL_SETUP, sound: true, address: 'https://example.org/' });
  await page.evaluate((text) => localStorage.setItem('stubwave.exhibit.unsaved', text), setup);

  page.on('dialog', (dialog) => dialog.accept());
  // The screen mends itself, so an error in drawing shows only as a new picture.
  const picture = await page.evaluateHandle(() => window.__stubwave.screen.picture);
  const [fingers, session] = [await fingersOn(page), await page.context().newCDPSession(page)];
  const act = actionsOn(page, fingers, seededRandom(seed));
  const quarters: any[] = [];
  for (const link of ['', 'mode=kiosk', 'mode=present&lesson=design', 'drive=pulse']) {
    await visit(page, link);
    for (let action = 0; action < actions / 4; action++) await act();
    quarters.push(await holdings(page, fingers, session));
  }
  const [warm, last] = [quarters[1], quarters[3]];
  const faults = [
    ...page.faults,
    !(await page.evaluate((first) => first === window.__stubwave.screen.picture, picture)) &&
      'drawing failed',
    // The heap includes compiled code, which grows a little as more of it gets hot.
    last.heap > 1.15 * warm.heap && 'the heap grew',
    ...['listeners', 'geometries', 'textures'].map((name) => last[name] > warm[name] && `the ${name} grew`),
  ];
  return { quarters, faults: faults.filter(Boolean) };
}
