import { extent } from 'd3-array';
import type { Vector3 } from 'three';
import { around, bottom, contains, inset, overlap, type Point } from '../instruments/kit/geometry';
import { keyRow, WAVE_STROKES, type KeyEntry } from '../instruments/kit/key';
import { BODY, SMALL, type Pen } from '../instruments/kit/Pen';
import { segmentNames, type SegmentName } from '../physics/network';
import { powerOf, wavesAt } from '../physics/segment';
import { deliveredPower } from '../physics/steady';
import { capitalised, hertz, metres, ohms, percent, rounded, wavelengths } from '../scene/format';
import { STAND_IN_NOTE } from '../scene/measuredScene';
import { relativeAdmittance } from '../scene/quantity';
import { evenly } from '../scene/tables';
import { POWER_HEIGHT } from '../stage/model';
import { hasAntenna } from './frame';
import { HEADROOM, pointOn } from './framing';
import type { Setting } from './stageModel';

export type Project = (point: Vector3) => Point;

const [DOWN, UP] = [Math.PI / 2, -Math.PI / 2];

/** How far the waves can rise at a place, so that a label can stand clear of them. */
function waveHeight({ scene, analysis, gain, dressing }: Setting, name: SegmentName, along: number): number {
  if (!scene.cables.includes(name)) return 0.3;
  const { forward, backward } = wavesAt(analysis.solution[name], along);
  const admittance = scene.quantity === 'voltage' ? 1 : relativeAdmittance(analysis, name);
  const summed = !dressing.plain && (scene.waves.includes('total') || scene.waves.includes('envelope'));
  if (scene.quantity === 'power') {
    const share = scene.waves.every((wave) => wave === 'envelope') ? 0.5 : 1;
    return Math.min(HEADROOM, share * POWER_HEIGHT * admittance * (gain * forward.abs()) ** 2);
  }
  const total = scene.quantity === 'voltage' ? forward.add(backward) : forward.sub(backward);
  const steady = Math.max(summed ? total.abs() : 0, forward.abs());
  const timed = analysis.history?.peaks[name][summed && scene.drive !== 'pulse' ? 'total' : 'travelling'];
  return Math.min(HEADROOM, gain * admittance * (timed ?? steady));
}

function cableWords({ scene, analysis }: Setting, name: SegmentName): string[] {
  const title = name === 'stub' ? `${scene.end === 'open' ? 'Open' : 'Shorted'} stub` : capitalised(name);
  if (scene.quantity === 'power' && !analysis.history) {
    const segment = analysis.solution[name];
    const share =
      name === 'line' ? deliveredPower(analysis.solution) : Math.abs(powerOf(segment, segment.z0) * scene.z0);
    const fate = { input: 'goes on', line: 'to the load', stub: scene.loss > 0 ? 'lost' : 'net' }[name];
    return [`${title}: ${percent(share)} ${fate}`, `${capitalised(name)} ${percent(share)}`];
  }
  if (name === 'input') return [title];
  const length = `${title}  ${metres(scene[name])}`;
  return [`${length} · ${wavelengths(scene[name] / analysis.wavelength)}`, length, capitalised(name)];
}

/** The upper (1) or lower (−1) edge of the room that a cable's waves take. */
function edgeOf(setting: Setting, project: Project, name: SegmentName, side: number): Point[] {
  // A pulse seldom dips far below its cable.
  const height = (side < 0 && setting.scene.drive === 'pulse' ? -0.5 : side) * setting.framing.height;
  return evenly(0, 1, 23).map((along) =>
    project(pointOn(setting.cables[name], along).setY(height * waveHeight(setting, name, along))),
  );
}

/** Above a cable's waves, or below the stub's, and clear of any other waves or words that it would span. */
function labelCable(pen: Pen, setting: Setting, project: Project, name: SegmentName, words: string[]): void {
  const side = name === 'stub' ? -1 : 1;
  const own = edgeOf(setting, project, name, side).filter(([x]) => x > 0 && x < pen.area.width);
  if (own.length === 0 || (name !== 'stub' && setting.scene[name] === 0)) return;
  const wording = words.slice(pen.area.width > 80 || words.length < 3 ? 0 : 1);
  const options = { colour: pen.theme[name], bold: true, size: pen.area.width > 80 ? 2.9 : 2.4 };
  const half = pen.measure(wording[0], options) / 2 + 1;
  const [left, right] = extent(own, ([x]) => x) as [number, number];
  const x = Math.min((left + right) / 2, pen.area.width - half);
  const spanned =
    name === 'input'
      ? []
      : edgeOf(setting, project, 'input', side).filter((point) => Math.abs(point[0] - x) < half);
  const [top, foot] = extent([...own, ...spanned], ([, y]) => y) as [number, number];
  const beneath = pen.written.filter((box) =>
    overlap(box, { x: x - half, y: top - 5, width: 2 * half, height: 5 }),
  );
  const y = side > 0 ? Math.min(top, ...beneath.map((box) => box.y + 0.8)) : foot;
  pen.label(wording, [x, y], side > 0 ? UP : DOWN, 1.3, options, inset(pen.area, 0.2, 3, 0.2, 1));
}

function legend(pen: Pen, { scene, dressing: { plain } }: Setting): void {
  const { ink, muted, input, probe } = pen.theme;
  const quantity = scene.quantity === 'current' ? ['Current × Z0', 'Current'] : [capitalised(scene.quantity)];
  const samples = { ...WAVE_STROKES, envelope: { width: 1.5, alpha: 0.3 } };
  const words = {
    total: ['total'],
    forward: ['forward'],
    backward: ['backward'],
    envelope: [scene.quantity === 'power' ? 'mean flow' : 'envelope', ''],
  };
  const entries: KeyEntry[] = plain
    ? [
        { words: [plain.forward], colour: input, sample: { width: 0.7 } },
        { words: [plain.backward], colour: probe, sample: { width: 0.55, dashed: true } },
      ]
    : [
        { words: [...quantity, quantity[quantity.length - 1], ''], colour: ink },
        ...scene.waves.map((wave) => ({ words: words[wave], colour: muted, sample: samples[wave] })),
      ];
  const size = plain && pen.area.width > 90 ? 3 : pen.area.width > 80 ? BODY : SMALL;
  keyRow(
    pen,
    { x: plain ? 4 : 2.6, y: bottom(pen.area) - 3.8, width: pen.area.width - 5, height: 3 },
    entries,
    {
      size,
      halo: true,
    },
  );
}

function notesOn({ scene, analysis: { history }, gain }: Setting): string[][] {
  const scale = rounded(scene.quantity === 'power' ? gain * gain : gain, 2);
  return [
    gain < 0.97 && [`Scale changed: tall waves are drawn at × ${scale}`, `Scale × ${scale}`],
    history?.settledAt === null && [`Not settled within ${history.periods} periods`],
    history && scene.measured && [STAND_IN_NOTE, 'The load is an R-L or R-C stand-in'],
  ].filter((note) => Array.isArray(note));
}

/** The words over the stage. The hardware's room is kept clear first, and a label that finds none is left out. */
export function paintStageLabels(pen: Pen, setting: Setting, project: Project): void {
  const { scene, dressing, framing, cables } = setting;
  const { plain } = dressing;
  legend(pen, setting);
  if (!plain)
    notesOn(setting).forEach((note, row) =>
      pen.text(note, [2.6, 1.5 + 2.8 * row], { colour: pen.theme.target, halo: true }),
    );

  const beyond = (name: SegmentName, along: number, units: number): Point =>
    project(
      pointOn(cables[name], along).addScaledVector(
        cables[name].stride.clone().normalize(),
        (units * framing.hardware) / framing.scale,
      ),
    );
  const [generator, load] = [beyond('input', 0, -4.2), beyond('line', 1, plain ? 2 : 5)];
  pen.reserve(around(generator, 3.7 * framing.hardware));
  pen.reserve(around(load, 3 * framing.hardware));
  const size = plain ? 3 : pen.area.width > 80 ? 2.5 : SMALL;
  const name = (words: string[], at: Point, gap: number, angle = DOWN, colour = pen.theme.ink): unknown =>
    contains(pen.area, at) &&
    pen.label(
      words,
      at,
      angle,
      gap * framing.hardware,
      { size, colour, bold: Boolean(plain) },
      inset(pen.area, 0.2, 1),
    );

  name([plain?.generator ?? hertz(scene.f)], generator, 4.8);
  // Beneath the load are the stub's waves, if there is a stub, and to its left are the line's.
  const words = plain?.load ?? ohms(scene.load);
  const past = beyond('line', 1, 2)[0] + pen.measure(words, { size }) / 2;
  if (scene.end === 'none' || hasAntenna(scene, dressing))
    name([words], load, 4.2, scene.end === 'none' ? DOWN : 0);
  else if (contains(pen.area, load)) name([words], [Math.min(past, pen.area.width), load[1]], 3.8, UP);
  if (plain) name([plain.stub], beyond('stub', 1, 1), 5.5, DOWN, pen.theme.stub);
  else
    for (const cable of [...segmentNames(scene)].reverse())
      labelCable(pen, setting, project, cable, cableWords(setting, cable));
}
