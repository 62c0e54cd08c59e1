import { median } from 'd3-array';
import { NullTarget } from 'mediabunny';
import { fitTo } from '../../../src/picture/fit';
import { stageModel } from '../../../src/picture/stageModel';
import { setOut } from '../../../src/picture/staging';
import { Easel } from '../../../src/record/Easel';
import { sceneFilm } from '../../../src/record/film';
import { encodeFrames, exportVideo } from '../../../src/record/video';
import { analyse } from '../../../src/scene/analysis';
import { sceneFrom } from '../../../src/scene/scene';
import { Stage } from '../../../src/stage/Stage';
import { baseline } from './baseline';

/** The stage on its own, filling a canvas of `pixels`. */
async function drawer({ settings = {}, pixels, obvious = false }) {
  const scene = sceneFrom(settings);
  const size = { x: 0, y: 0, width: (100 * pixels[0]) / pixels[1], height: 100, pixels };
  const staging = setOut(scene, analyse(scene), {}, fitTo(scene, {}, size));
  if (obvious) return baseline(staging, stageModel(staging), size);
  const stage = new Stage();
  await stage.ready;
  stage.show(stageModel(staging), staging.fit, size);
  return stage;
}

/** Milliseconds a frame for each case, taken in turns: in script, and until the pixels can be read. */
async function compareStages(cases, frames) {
  const drawers = await Promise.all(cases.map(drawer));
  const times = cases.map(() => ({ script: [] as number[], whole: [] as number[] }));
  for (let round = -2; round < frames / 10; round++) {
    drawers.forEach((each: any, index) => {
      const gl = each.renderer.getContext();
      let [script, whole] = [0, 0];
      for (let frame = 0; frame < 10; frame++) {
        const start = performance.now();
        each.draw((10 * round + frame + 20) / 47);
        script += performance.now() - start;
        gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
        whole += performance.now() - start;
      }
      if (round >= 0) [times[index].script[round], times[index].whole[round]] = [script / 10, whole / 10];
    });
  }
  for (const each of drawers as any[]) each.dispose();
  return times.map(({ script, whole }) => ({ script: median(script), whole: median(whole) }));
}

/** Milliseconds a frame to draw alone, to encode those same frames alone, and to export. */
async function compareExport(settings, frames) {
  const film = { ...sceneFilm(sceneFrom({}), settings.fps), seconds: frames / settings.fps };
  const encoding = { container: 'mp4', codec: 'avc' } as const;
  const timed = async (work) => {
    const start = performance.now();
    await work();
    return (performance.now() - start) / frames;
  };
  const each = (use) => (easel) =>
    Array.from({ length: frames }, (_, frame) => use(easel, easel.draw(film.frameAt(frame / settings.fps))));
  const drawing = await timed(() =>
    Easel.with(settings, async (easel) =>
      each(() => easel.canvas.getContext('2d').getImageData(0, 0, 1, 1))(easel),
    ),
  );
  const stills = await Easel.with(settings, (easel) =>
    Promise.all(each(() => createImageBitmap(easel.canvas))(easel)),
  );
  const canvas = Object.assign(document.createElement('canvas'), {
    width: settings.width,
    height: settings.height,
  });
  const context = canvas.getContext('2d', { alpha: false, willReadFrequently: true })!;
  const copy = (frame) => [context.drawImage(stills[frame], 0, 0), context.getImageData(0, 0, 1, 1)];
  const copying = await timed(() => stills.forEach((_, frame) => copy(frame)));
  const encoded = await timed(() =>
    encodeFrames(canvas, copy, { frames, settings, encoding, target: new NullTarget() }),
  );
  stills.forEach((still) => still.close());
  return {
    drawing,
    encoding: encoded - copying,
    exporting: await timed(() => exportVideo(film, settings, encoding, {})),
  };
}

Object.assign(window, { drawer, compareStages, compareExport });
