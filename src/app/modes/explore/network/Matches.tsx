import type { ReactElement } from 'react';
import { wavelength } from '../../../../physics/network';
import { analyse } from '../../../../scene/analysis';
import { metres, wavelengths } from '../../../../scene/format';
import { OBSTACLES } from '../../../../scene/headline';
import { glideToMatch } from '../../../player/actions';
import { usePlayer } from '../../../ui/context';
import { Action } from '../../../ui/controls/Action';

/** Each button gives the lengths to cut. */
export function Matches(): ReactElement {
  const { matches, obstacle } = usePlayer(({ scene }) => analyse(scene).matching);
  const lambda = usePlayer(({ scene }) => wavelength(scene));
  if (obstacle === 'no-stub')
    return <Action run={({ player }) => glideToMatch(player, 0)}>Add a stub and match</Action>;
  if (obstacle) return <p className="aside">{OBSTACLES[obstacle]}</p>;
  return (
    <div className="matches">
      {matches.map((match, index) => (
        <Action key={index} run={({ player }) => glideToMatch(player, index)}>
          <b>Match {index + 1}</b>{' '}
          <span>
            {(['line', 'stub'] as const).map((name) => (
              <span key={name}>
                <i>{name}</i> <i>{metres(match[name] * lambda, 3, lambda)}</i>{' '}
                <i>{wavelengths(match[name])}</i>{' '}
              </span>
            ))}
          </span>
        </Action>
      ))}
    </div>
  );
}
