import { PNG } from 'pngjs';
import { Vector3 } from 'three';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { channels } from '../../../src/scene/theme';
import { projector } from '../../../src/stage/camera';
import { launch, openApp, visit } from '../browser';

const ALONE = 'mode=present&paused&smith=off&instruments=none&quality=full&words=off';

/** Notes where the stage is told to put things. With `window.bare`, it leaves out the hardware and closed cables. */
function watchStage() {
  const { stage } = window.__stubwave.screen.picture;
  const show = stage.show.bind(stage);
  stage.show = (model, shot, size) => {
    const { height, gain, helix, radius, background } = model;
    const cables = model.cables.map(({ start, stride, wavelengths, drawn = [0, 1], colour }) => ({
      start: start.toArray(),
      stride: stride.toArray(),
      wavelengths,
      drawn,
      colour,
    }));
    window.shown = {
      cables,
      height,
      gain,
      helix,
      radius,
      background,
      shot,
      unit: size.pixels[0] / size.width,
    };
    const hidden = model.cables.map((cable) => ({ ...cable, opacity: model.opened * cable.opacity }));
    show(window.bare ? { ...model, cables: hidden, solids: [] } : model, shot, size);
  };
}

/** The stage's pixels, and where on them a value on a cable belongs. */
function viewOf({ image, ...shown }) {
  const { width, height, data } = PNG.sync.read(Buffer.from(image.split(',')[1], 'base64'), {
    checkCRC: false,
  });
  const project = projector(shown.shot);
  const ground = new Vector3(...channels(shown.background));
  const colourAt = ([x, y]) => {
    const at = 4 * (Math.floor(y) * width + Math.floor(x));
    return new Vector3(data[at], data[at + 1], data[at + 2]).divideScalar(255);
  };
  return {
    ...(shown as any),
    size: [width, height],
    data,
    colourAt,
    /** How far a pixel is from the background. */
    inkAt: (point) => colourAt(point).distanceTo(ground),
    placeOf(cable, along, re = 0, im = 0) {
      const { start, stride, wavelengths } = shown.cables[cable];
      const point = new Vector3(0, re, shown.helix * im)
        .multiplyScalar(shown.height)
        .add(new Vector3(...start))
        .addScaledVector(new Vector3(...stride), along * wavelengths);
      return project(point).map((units) => units * shown.unit);
    },
  };
}

/** One page for a file of tests, with the stage alone on it. */
export function stageFixture(size) {
  let browser;
  let page;
  beforeAll(async () => {
    browser = await launch();
    page = await openApp(browser, ALONE, { size });
    await page.evaluate(watchStage);
  });
  afterAll(() => browser?.close());
  afterEach(() => expect(page.faults.splice(0)).toEqual([]));
  return {
    page: () => page,
    async show(link, { bare = true } = {}) {
      await page.evaluate((wanted) => (window.bare = wanted), bare);
      await visit(page, `${ALONE}&${link}`);
    },
    async at(time) {
      const seen = await page.evaluate((now) => {
        const { player, screen } = window.__stubwave;
        player.time = now;
        screen.draw(0);
        return { ...window.shown, image: screen.picture.stage.canvas.toDataURL() };
      }, time);
      return viewOf(seen);
    },
  };
}

/** `count` places along each cable's drawn part, clear of its ends, as [cable, along]. */
export function placesOn({ cables }, count): [number, number][] {
  return cables.flatMap(({ drawn: [from, to] }, cable) =>
    Array.from({ length: count }, (_, place) => [cable, from + ((to - from) * (place + 1)) / (count + 1)]),
  );
}

/** Each group of touching pixels that `belongs` accepts the colour of, as a list of their centres. */
export function blobsIn({ data, size: [width] }, belongs): number[][][] {
  const left = new Set<number>();
  for (let pixel = 0; pixel < data.length / 4; pixel++)
    if (belongs(data[4 * pixel], data[4 * pixel + 1], data[4 * pixel + 2])) left.add(pixel);
  const steps = [-width, 0, width].flatMap((row) => [row - 1, row, row + 1]);
  const blobs: number[][][] = [];
  for (const first of left) {
    const blob = [first];
    left.delete(first);
    for (const pixel of blob)
      blob.push(...steps.map((step) => pixel + step).filter((next) => left.delete(next)));
    blobs.push(blob.map((pixel) => [(pixel % width) + 0.5, Math.floor(pixel / width) + 0.5]));
  }
  return blobs;
}
