import type { ReactElement } from 'react';
import { briefName } from '../../../../scene/format';
import type { Design } from '../../../../scene/networks';
import type { Scene } from '../../../../scene/scene';
import { whyNoWorking, workingOf } from '../../../../scene/working';
import { glideToMatch, lacksStub, matchesOf } from '../../../player/choosing';
import { openLesson } from '../../../services/lessons/playing';
import { useApp, usePlayer } from '../../../ui/context';
import { Action } from '../../../ui/controls/Action';
import { chosenDials, valueIn } from './dials';
import { measureOfDial } from './PartValue';

/** A design with more values than this is put in one phrase. */
const MOST_ROWS = 3;

/** What to cut or buy, from the load's side, as the design is worked. */
function Values({ scene, design }: { scene: Scene; design: Design }): ReactElement {
  const dials = chosenDials(scene, design.parts).toSorted((one, other) => other.part - one.part);
  if (dials.length > MOST_ROWS) return <span>{design.label}</span>;
  return (
    <span className="values">
      {dials.map((dial) => {
        const part = design.parts[dial.part];
        const value = valueIn(part, dial.key);
        const { show, also } = measureOfDial(dial, part);
        return (
          <span key={dial.name}>
            <i>{briefName(dial.name)}</i> <i>{show(value, scene)}</i> <i>{also?.(value, scene)}</i>{' '}
          </span>
        );
      })}
    </span>
  );
}

/** A button for each design, or the reason that there is none. A drag leaves the designs, and so these, alone. */
export function Matches(): ReactElement {
  const { scene } = useApp().player;
  const { designs, obstacle } = usePlayer((state) => matchesOf(state.scene));
  const stubless = usePlayer((state) => lacksStub(state.scene));
  if (obstacle) return <p className="aside">{obstacle}</p>;
  if (stubless) return <Action run={({ player }) => glideToMatch(player, 0)}>Add a stub and match</Action>;
  return (
    <div className="matches">
      {designs.map((design, index) => (
        <Action key={index} className="match" run={({ player }) => glideToMatch(player, index)}>
          <b>Match {index + 1}</b> <Values scene={scene} design={design} />
        </Action>
      ))}
      {!whyNoWorking(scene) && (
        <Action run={({ player }) => openLesson(player, workingOf(player.settled))}>Show the working</Action>
      )}
    </div>
  );
}
