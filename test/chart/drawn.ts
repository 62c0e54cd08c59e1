import Complex from 'complex.js';
import { greatest } from 'd3-array';
import { paintCard } from '../../src/instruments/card';
import { Pen } from '../../src/instruments/kit/Pen';
import { analyse } from '../../src/scene/analysis';
import { changed, sceneFrom } from '../../src/scene/scene';
import { THEME } from '../instruments/easel';

/** A surface that keeps its marks, each with the strength that it was given. */
export function recorder() {
  const marks: any = { paths: [], circles: [], texts: [] };
  let strength = 1;
  const surface: any = {
    path: (points, style) => marks.paths.push({ points, ...style, strength }),
    circle: (at, radius, style) => marks.circles.push({ at, radius, ...style, strength }),
    text: (text, at, lettering) => marks.texts.push({ text, at, ...lettering, strength }),
    box: () => undefined,
    backdrop: (_, draw) => draw(surface),
    clipped: (_, draw) => draw(),
    faded(alpha, draw) {
      const before = strength;
      strength *= alpha;
      if (alpha > 0) draw();
      strength = before;
    },
  };
  return { marks, surface };
}

function record([width, height], draw) {
  const { marks, surface } = recorder();
  const pen = new Pen(surface, { x: 0, y: 0, width, height }, THEME, THEME.background);
  return { ...marks, result: draw(pen), words: pen.written.map(({ text }) => text), written: pen.written };
}

/** The chart as it is painted. Places are read off the disc that was drawn, as a viewer would read them. */
export function drawn(settings, size = [92, 58]) {
  const scene = 'measured' in settings ? settings : sceneFrom(settings);
  const chart = record(size, (pen) => paintCard(pen, 'smith', { scene, analysis: analyse(scene) }, true));
  const disc: any = greatest(
    chart.circles.filter(({ fill }) => fill === THEME.card),
    ({ radius }) => radius,
  );
  const gammaAt = ([x, y]) => new Complex(x - disc.at[0], disc.at[1] - y).div(disc.radius);
  const placeOf = ({ re, im }) => [disc.at[0] + re * disc.radius, disc.at[1] - im * disc.radius];
  const grip = (name) => chart.result.grips.find((each) => each.name === name);
  return {
    ...chart,
    scene,
    disc,
    gammaAt,
    placeOf,
    grip,
    /** The paths of one colour, as values of Γ. */
    curves: (colour, dashed = false) =>
      chart.paths
        .filter((path) => path.stroke === colour && Boolean(path.dashed) === dashed)
        .map(({ points }) => points.map(gammaAt)),
    pointing: (gamma) => record(size, (pen) => chart.result.readout.paint(pen, placeOf(gamma))).words,
    /** The scene after a handle is dragged through these values of Γ. */
    dragging(name, ...gammas) {
      const { at, grab } = grip(`${name} on the chart`);
      const drag = grab(at, scene);
      return gammas.reduce((now, gamma) => changed(now, drag(placeOf(gamma), now)), scene);
    },
  };
}
