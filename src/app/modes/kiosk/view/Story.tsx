import type { ReactElement } from 'react';
import { sentenceOf, titleOf } from '../game/story';
import { useExhibit, useSay, useVisit } from './context';
import { Stars } from './Stars';

/** Whose exhibit it is, how far the visitor has come, a headline and a sentence. */
export function Story(): ReactElement {
  const { name, logo, levels } = useExhibit().setup;
  const say = useSay();
  const index = useVisit((visit) => visit.index);
  const inRound = useVisit(({ phase }) => phase === 'playing' || phase === 'showing' || phase === 'won');
  const title = useVisit(titleOf);
  const sentence = useVisit(sentenceOf);
  return (
    <header>
      <div className="banner">
        {logo && <img src={logo} alt="" />}
        {name && <bdi className="name">{name}</bdi>}
        {inRound && (
          <bdi className="progress">{say('level', { number: index + 1, count: levels.length })}</bdi>
        )}
        {inRound && <Stars />}
      </div>
      <div className="story" aria-live={title === 'invitation' ? 'off' : 'polite'}>
        <h1 key={title} dir="auto">
          {say(title)}
        </h1>
        <p dir="auto" className={sentence.startsWith('hint') ? 'hint' : undefined}>
          {say(sentence)}
        </p>
      </div>
    </header>
  );
}
