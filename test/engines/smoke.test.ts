import Complex from 'complex.js';
import { cross, extent, max, median, range, sum } from 'd3-array';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { gripAt, sceneOf, settle, visit } from '../browser/browser';
import { firefox } from './firefox';
import { pageIn } from './page';
import { installed } from './processes';
import { webkit } from './webkit';

const PAGE_DOWN = '\ue00f';
const STILL = 'mode=present&paused&quality=full';
/** In wavelengths, and in ohms over Z0. The stub is open. */
const LENGTHS = { input: 0.5, line: 0.41, stub: 0.35 };
const LOAD = new Complex(0.6, 0.5);
const NETWORK = `load=30+25j&end=open&input=${LENGTHS.input}wl&line=${LENGTHS.line}wl&stub=${LENGTHS.stub}wl`;

/** V and I·Z0 that many wavelengths before a port, by the telegrapher's equations. */
function carried({ v, i }, wavelengths) {
  const cos = Math.cos(2 * Math.PI * wavelengths);
  const jSin = new Complex(0, Math.sin(2 * Math.PI * wavelengths));
  return { v: v.mul(cos).add(i.mul(jSin)), i: i.mul(cos).add(v.mul(jSin)) };
}

/** The voltage `along` a cable, when 1∠0 V is incident at the junction. It shares no code with the solver. */
function voltageAt(cable, along) {
  const ends = { line: { v: LOAD, i: Complex.ONE }, stub: { v: Complex.ONE, i: Complex.ZERO } };
  const [line, stub] = ['line', 'stub'].map((name) => carried(ends[name], LENGTHS[name]));
  const y = line.i.div(line.v).add(stub.i.div(stub.v));
  const junction = new Complex(2).div(y.add(1));
  const rest = (1 - along) * LENGTHS[cable];
  if (cable === 'input') return carried({ v: junction, i: junction.mul(y) }, rest).v;
  return carried(ends[cable], rest).v.mul(junction).div({ line, stub }[cable].v);
}

const decoded = (url) => PNG.sync.read(Buffer.from(url.split(',')[1], 'base64'));

async function stageAt(page, time) {
  const draw = (now) => {
    const { player, screen } = window.__stubwave;
    player.time = now;
    screen.draw(0);
    return screen.picture.stage.canvas.toDataURL();
  };
  return decoded(await page.evaluate(draw, time));
}

/** In each column, the middle row of what is vivid in `picture` alone: its tube, and not a cable's pale glow. */
function tubeRows(picture, other) {
  const vividness = ({ data }, at) =>
    Math.max(data[at], data[at + 1], data[at + 2]) - Math.min(data[at], data[at + 1], data[at + 2]);
  return range(picture.width).map((x) => {
    const rows = range(picture.height).filter((y) => {
      const at = 4 * (y * picture.width + x);
      return vividness(picture, at) - vividness(other, at) > 90;
    });
    return median(rows) ?? NaN;
  });
}

/** Half a period on, a wave is upside down. So the gap between the two tubes is its height, in any layout. */
async function drawnWave(page) {
  const marks: { x: number; time: number; height: number }[] = [];
  for (const time of [0, 0.25]) {
    const [now, later] = [await stageAt(page, time), await stageAt(page, time + 0.5)];
    const laterRows = tubeRows(later, now);
    marks.push(...tubeRows(now, later).map((row, x) => ({ x, time, height: laterRows[x] - row })));
  }
  return marks.filter(({ height }) => Number.isFinite(height));
}

/** 1 when the marks have the true wave's shape, sign and phase. */
function likeness(marks, cable) {
  const [first, last] = extent(marks, ({ x }) => x);
  const between = (start, end) => {
    const pairs = marks
      .filter(({ x }) => x > start && x < end)
      .map(({ x, time, height }) => {
        const voltage = voltageAt(cable, (x - start) / (end - start));
        return { drawn: height, true: voltage.mul(new Complex({ abs: 1, arg: 2 * Math.PI * time })).re };
      });
    const product = (a, b) => sum(pairs, (pair) => pair[a] * pair[b]);
    return product('drawn', 'true') / Math.sqrt(product('drawn', 'drawn') * product('true', 'true'));
  };
  // A bead or a round cap may stand out beyond each end of the cable.
  const caps = [0, 0.03, 0.06, 0.09].map((share) => share * (last - first));
  return max(cross(caps, caps, (before, after) => between(first + before, last - after)));
}

for (const engine of [webkit, firefox]) {
  const lacks = engine.lacks ?? (installed('Xvfb') ? null : 'xvfb');
  // In CI a missing engine is a failure, not a reason to skip its tests.
  const skipped = lacks !== null && !process.env.CI;
  if (skipped) process.stderr.write(`Skipping the tests in ${engine.name}: ${lacks} is not installed.\n`);

  describe.skipIf(skipped)(engine.name, () => {
    const page = pageIn(engine);

    test.each(Object.keys(LENGTHS))('the %s’s wave obeys the telegrapher’s equations', async (cable) => {
      await visit(page, `${STILL}&${NETWORK}&smith=off&instruments=none&waves=total&cables=${cable}`);
      const marks = await drawnWave(page);
      expect(marks.length).toBeGreaterThan(60);
      expect(likeness(marks, cable)).toBeGreaterThan(0.97);
    });

    test('dragging the load to the chart’s centre makes it 50 Ω', async () => {
      await visit(page, `${STILL}&instruments=none&end=none&line=0.25wl&load=150`);
      // A quarter wave is half a turn, so the centre lies midway between the arc's ends.
      const [load, line] = [await gripAt(page, 'load on the chart'), await gripAt(page, 'line on the chart')];
      await page.drag(load, [(load[0] + line[0]) / 2, (load[1] + line[1]) / 2]);
      const error = async () => new Complex((await sceneOf(page)).load).sub(50).abs();
      await expect.poll(error).toBeLessThan(2);
    });

    test('a clicker moves a lesson on a step', async () => {
      const caption = () =>
        page.evaluate(() => {
          const { pen } = window.__stubwave.screen.picture.panels.layers.get('caption');
          return pen.written.map(({ text }) => text).join(' ');
        });
      await visit(page, `${STILL}&lesson=design`);
      const first = await caption();
      await page.press(PAGE_DOWN);
      await expect.poll(async () => (await sceneOf(page)).step).toBe(2);
      await settle(page);
      expect(await caption()).not.toBe(first);
    });

    test('the panel’s menus keep within its column', async () => {
      await visit(page, 'paused&parts=series_short_0.1wl&instruments=none&smith=off');
      await page.evaluate(() => window.__stubwave.chrome.setState({ folded: false }));
      const overhangs = () =>
        page.evaluate(() => {
          const { right } = document.querySelector('.side').getBoundingClientRect();
          const controls = [...document.querySelectorAll('.side :is(select, .icon)')];
          return controls.map((each) => each.getBoundingClientRect().right - right);
        });
      await expect.poll(async () => (await overhangs()).length).toBeGreaterThan(4);
      expect(max(await overhangs())).toBeLessThan(0);
    });

    test('a saved still has the size asked for, and the waves in it', async () => {
      const save = async () => {
        const { recorder } = window.__stubwave;
        const { createObjectURL } = URL;
        // A driver cannot answer a browser's own dialog, so the file is caught on its way there, in its turn.
        const caught = new Promise<Blob>((done) => {
          URL.createObjectURL = (blob: Blob) => (done(blob), createObjectURL(blob));
        });
        HTMLAnchorElement.prototype.click = () => {};
        recorder.store.setState({ size: '640x360' });
        await recorder.saveStill();
        const file = await caught;
        URL.createObjectURL = createObjectURL;
        const reader = new FileReader();
        reader.readAsDataURL(file);
        return new Promise((done) => (reader.onload = () => done(reader.result)));
      };
      const stills: PNG[] = [];
      for (const time of [0, 0.5]) {
        await visit(page, `${STILL}&${NETWORK}&smith=off&instruments=none&waves=total&time=${time}`);
        stills.push(decoded(await page.evaluate(save)));
      }
      expect(stills[0]).toMatchObject({ width: 640, height: 360 });
      expect(tubeRows(stills[0], stills[1]).filter(Number.isFinite).length).toBeGreaterThan(160);
    });
  });
}
