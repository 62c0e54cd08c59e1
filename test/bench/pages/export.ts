import { NullTarget } from 'mediabunny';
import { fromDataUrl } from '../../../src/record/dataUrl';
import { Easel } from '../../../src/record/Easel';
import { sceneFilm } from '../../../src/record/film';
import { encodeFrames, exportVideo } from '../../../src/record/video';
import { sceneFrom } from '../../../src/scene/scene';

const ENCODING = { container: 'mp4', codec: 'avc' } as const;

/** Milliseconds a frame to draw alone, to encode those same frames alone, and to export. Only the export has the sound. */
async function compareExport(settings, frames, sound) {
  const film = { ...sceneFilm(sceneFrom({}), settings.fps), seconds: frames / settings.fps };
  const narrated = { ...film, clips: [{ start: 0, file: fromDataUrl(sound) }] };
  const timed = async (work) => {
    const start = performance.now();
    await work();
    return (performance.now() - start) / frames;
  };
  const afterEachFrame = (use) =>
    Easel.with(settings, (easel) =>
      Promise.all(
        Array.from({ length: frames }, (_, frame) => {
          easel.drawFilm(film, frame / settings.fps);
          return use(easel.canvas);
        }),
      ),
    );
  const drawing = await timed(() =>
    afterEachFrame((drawn) => drawn.getContext('2d').getImageData(0, 0, 1, 1)),
  );

  const stills = await afterEachFrame((drawn) => createImageBitmap(drawn));
  const canvas = Object.assign(document.createElement('canvas'), {
    width: settings.width,
    height: settings.height,
  });
  const context = canvas.getContext('2d', { alpha: false, willReadFrequently: true })!;
  const copy = (frame) => {
    context.drawImage(stills[frame], 0, 0);
    context.getImageData(0, 0, 1, 1);
  };
  const copying = await timed(() => stills.forEach((_, frame) => copy(frame)));
  const job = { frames, settings, encoding: ENCODING, target: new NullTarget() };
  const encoded = await timed(() => encodeFrames(canvas, copy, job));
  stills.forEach((still) => still.close());

  const exporting = await timed(() => exportVideo(narrated, settings, ENCODING, {}));
  return { drawing, encoding: encoded - copying, exporting };
}

Object.assign(window, { compareExport });
