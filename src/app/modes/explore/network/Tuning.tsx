import type { ReactElement } from 'react';
import { analyse } from '../../../../scene/analysis';
import { LENGTH_NAMES } from '../../../../scene/chainOf';
import { capitalised } from '../../../../scene/format';
import type { ParameterName } from '../../../../scene/parameters';
import type { Scene } from '../../../../scene/scene';
import { usePlayer } from '../../../ui/context';
import { sliding } from '../../../ui/controls/measures';
import { Panel } from '../../../ui/controls/Panel';
import { ParameterControl, type ParameterControlProps } from '../../../ui/controls/ParameterControl';
import { dialsOf, tunableParts } from './dials';
import { PartsEditor } from './PartsEditor';
import { PartValue } from './PartValue';

/** A length has a dial, and a cable's Z0 is with the cable's controls. */
const ELSEWHERE: readonly ParameterName[] = [...LENGTH_NAMES, 'line-z0', 'stub-z0'];

const LOOKS: Partial<Record<ParameterName, Omit<ParameterControlProps, 'name'>>> = {
  sections: { measure: sliding('sections', 1) },
  response: { words: { flat: 'flat (binomial)', ripple: 'rippled (Chebyshev)' } },
  ripple: { measure: sliding('ripple', 'ratio', 'largest |Γ|') },
};

function ownControl(name: ParameterName, { response }: Scene, canLackStub: boolean): ReactElement | false {
  if (name === 'end')
    return (
      <ParameterControl
        key={name}
        name={name}
        label="Stub end"
        options={canLackStub ? undefined : ['open', 'short']}
      />
    );
  return (
    (name !== 'ripple' || response === 'ripple') && (
      <ParameterControl key={name} name={name} {...LOOKS[name]} />
    )
  );
}

/** The chosen network's own controls. */
export function Tuning(): ReactElement {
  const analysis = usePlayer(({ scene }) => analyse(scene));
  const { scene, kind } = analysis;
  if (scene.network === 'custom') return <PartsEditor analysis={analysis} />;
  const controls = kind.parameters
    .filter((name) => !ELSEWHERE.includes(name))
    .map((name) => ownControl(name, scene, kind.chooses !== undefined));
  const dials = dialsOf(scene, tunableParts(scene)).map((dial) => (
    <PartValue key={dial.name} analysis={analysis} dial={dial} label={capitalised(dial.name)} />
  ));
  return <Panel>{kind.specifies ? [...controls, ...dials] : [...dials, ...controls]}</Panel>;
}
