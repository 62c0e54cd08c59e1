import { median } from 'd3-array';
import { fitTo } from '../../../src/picture/fit';
import { stageModel } from '../../../src/picture/stageModel';
import { setOut } from '../../../src/picture/staging';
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

Object.assign(window, { compareStages });
