import { bottom, inset, right } from '../instruments/kit/geometry';
import { keyRow, WAVE_STROKES, type KeyEntry } from '../instruments/kit/key';
import { BODY, SMALL, type Pen } from '../instruments/kit/Pen';
import { FIELD_COLOURS } from '../scene/fieldColours';
import { capitalised } from '../scene/format';
import type { FieldName } from '../scene/parameters/stage';
import { LEGEND_HEIGHT } from './labelRoom';
import { notesOn } from './labelWords';
import { strengthOf } from './stageModel';
import type { Staging } from './staging';
import { helixOf } from './viewpoint';

const INDENT = 2.6;
const WIDE = 100;
/** The share of the row that a note may take. */
const NOTE_SHARE = 0.36;
const SAMPLES = { ...WAVE_STROKES, envelope: { width: 1.5, alpha: 0.3 } };

function waveEntries({ theme }: Pen, staging: Staging): KeyEntry[] {
  const { scene } = staging;
  const words = {
    total: ['total'],
    forward: ['forward'],
    backward: ['backward'],
    envelope: [scene.quantity === 'power' ? 'mean flow' : 'envelope', ''],
  };
  const waves = scene.waves
    .filter((wave) => strengthOf(staging, wave) > 0)
    .map((wave) => ({ words: words[wave], colour: theme.muted, sample: SAMPLES[wave] }));
  const shadow = {
    words: ['arrows: its phasor · grey: its real part', 'grey: real part', ''],
    colour: theme.muted,
  };
  const quantity = capitalised(scene.quantity);
  return [
    { words: [quantity, quantity, ''], colour: theme.ink },
    ...waves,
    ...(helixOf(scene) === 1 && scene.waves.includes('total') ? [shadow] : []),
  ];
}

function fieldEntries({ scene }: Staging): KeyEntry[] {
  const colours = FIELD_COLOURS[scene.theme];
  const sample = { width: 0.6 };
  const entries: Record<FieldName, KeyEntry[]> = {
    charge: [
      { words: ['+ charge', '+'], colour: colours.positive },
      { words: ['− charge'], colour: colours.negative },
    ],
    electric: [{ words: ['E field', 'E'], colour: colours.electric, sample }],
    current: [{ words: ['current'], colour: colours.current, sample }],
    magnetic: [{ words: ['H field', 'H'], colour: colours.magnetic, sample }],
    energy: [{ words: ['energy'], colour: colours.energy, sample }],
  };
  return scene.fields.flatMap((name) => entries[name]);
}

/** The row along the stage's foot: what each stroke means, and the most pressing note. */
export function paintLegend(pen: Pen, staging: Staging): void {
  const { area, theme } = pen;
  const row = { x: INDENT, y: bottom(area) - LEGEND_HEIGHT + 0.7, width: area.width - 2 * INDENT, height: 3 };
  const { zoom, aim } = staging.scene;
  // Once the camera has closed in or moved, waves may pass behind the row.
  if (zoom > 1 || aim !== 'network' || staging.scene['pan-y'] < 0)
    pen.surface.box(inset(area, area.height - LEGEND_HEIGHT, 0, 0), 0, { fill: pen.ground });
  const [note] = notesOn(staging);
  const options = { size: area.width > WIDE ? BODY : SMALL, halo: true };
  if (note) {
    const style = { ...options, colour: theme.target, align: 'right', room: NOTE_SHARE * row.width } as const;
    row.width -= pen.text(note, [right(row), row.y + 1.2], style).width + INDENT;
  }
  keyRow(
    pen,
    row,
    staging.scene.quantity === 'fields' ? fieldEntries(staging) : waveEntries(pen, staging),
    options,
  );
}
