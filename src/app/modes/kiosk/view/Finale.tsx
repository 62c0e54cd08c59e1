import type { ReactElement } from 'react';
import { clock } from '../../../../scene/format';
import { Code } from '../../../ui/QrCode';
import { tally } from '../organiser/Tally';
import { useExhibit, useSay } from './context';
import { Stars } from './Stars';

export function Finale(): ReactElement {
  const { game, setup } = useExhibit();
  const say = useSay();
  const best = tally().bestToday(setup.levels);
  const time = (words: string, seconds: number): ReactElement => (
    <p dir="auto">
      <b>{clock(seconds)}</b> {words}
    </p>
  );
  return (
    <section className="finale">
      <div className="score">
        <Stars />
        {time(say('finale.time'), game.seconds)}
        {best !== null && time(say('finale.best'), best)}
      </div>
      {setup.address && (
        <figure>
          <Code link={setup.address} />
          <figcaption dir="auto">{say('finale.home')}</figcaption>
        </figure>
      )}
    </section>
  );
}
