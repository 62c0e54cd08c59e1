import type { ReactElement } from 'react';
import { cablesOf, type Part } from '../../../../physics/chain';
import type { Analysis } from '../../../../scene/analysis';
import { partsOf, withPart } from '../../../../scene/chainOf';
import { cableColour, THEMES } from '../../../../scene/theme';
import { editFromPanel } from '../../../services/panelEdits';
import { useApp, usePlayer } from '../../../ui/context';
import type { Measure } from '../../../ui/controls/measure';
import { length, lumpedValue, partImpedance } from '../../../ui/controls/measures';
import { ValueControl } from '../../../ui/controls/ValueControl';
import { tunableParts, valueIn, type Dial } from './dials';

export function measureOfDial({ key, name }: Dial, part: Part): Measure<number | null> {
  if (part.kind === 'lumped') return lumpedValue(name, part.element);
  return key === 'metres' ? length(name) : partImpedance(name, part.kind !== 'taper');
}

/** A cable has the colour that it has on the stage. */
export function usePartColour({ cables }: Pick<Analysis, 'cables'>, part: number): string | undefined {
  const theme = usePlayer(({ scene }) => scene.theme);
  const cable = cables.find((each) => each.part === part);
  return cable && cableColour(THEMES[theme], cable.name);
}

export function PartValue(props: { analysis: Analysis; dial: Dial; label: string }): ReactElement {
  const { analysis, dial, label } = props;
  const app = useApp();
  const parts = tunableParts(analysis.scene);
  const part = parts[dial.part];
  const edit = (value: number | null, gesture?: object): void => {
    // A drag stops a glide where it is, and anything else lets it land.
    const scene = gesture ? app.player.scene : app.player.settled;
    const whole = dial.part < partsOf(scene).length ? scene : { ...scene, parts: tunableParts(scene) };
    editFromPanel(app, withPart(whole, dial.part, { [dial.key]: value }), gesture);
  };
  return (
    <ValueControl
      label={label}
      value={valueIn(part, dial.key)}
      measure={measureOfDial(dial, part)}
      variant={`${dial.name} ${dial.key} ${part.kind}`}
      accent={usePartColour({ cables: cablesOf({ ...analysis.chain, parts }) }, dial.part)}
      onChange={edit}
    />
  );
}
