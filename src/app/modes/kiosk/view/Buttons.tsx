import type { ReactElement } from 'react';
import { offersEngineering } from '../game/frames';
import type { Phrase } from '../organiser/language';
import { useExhibit, useLanguage, useSay, useVisit } from './context';
import { TouchButton } from './TouchButton';

/** It names the language that it leads to, in that language. */
function LanguageButton(): ReactElement | null {
  const { store } = useExhibit();
  const present = useLanguage();
  const next = useLanguage(1);
  if (next === present) return null;
  const turn = (): void => store.setState(({ language }) => ({ language: language + 1 }));
  return (
    <TouchButton className="language" lang={next.language} onPress={turn}>
      <svg viewBox="-11 -11 22 22" aria-hidden>
        <circle r="9.5" />
        <ellipse rx="4.2" ry="9.5" />
        <path d="M-9 -3H9M-9 3H9" />
      </svg>
      {next.name}
    </TouchButton>
  );
}

export function Buttons(): ReactElement {
  const { game, setup } = useExhibit();
  const say = useSay();
  const phase = useVisit((visit) => visit.phase);
  const isLast = useVisit(({ index }) => index + 1 === setup.levels.length);
  const hinted = useVisit(({ hint }) => hint !== null);
  const offered = useVisit(offersEngineering);
  const engineering = useVisit((visit) => visit.engineering);
  // Each has its phrase as its key, so that a finger resting on one cannot release the next.
  const button = (phrase: Phrase, onPress: () => void, className?: string): ReactElement => (
    <TouchButton key={phrase} className={className} onPress={onPress}>
      {say(phrase)}
    </TouchButton>
  );
  const free = button('free', () => game.playFreely());
  const showMe = button('button.showMe', () => game.showMe(), hinted ? 'offered' : undefined);
  const inside =
    offered &&
    button(engineering ? 'button.hideEngineering' : 'button.showEngineering', () => game.toggleEngineering());
  const solving = [free, inside, button('button.reset', () => game.reset()), showMe];
  const buttons = {
    idle: [button('start', () => game.begin(), 'start primary')],
    playing: solving,
    showing: solving,
    won: [
      free,
      inside,
      button('button.replay', () => game.replay()),
      button(isLast ? 'button.finish' : 'button.next', () => game.next(), 'primary'),
    ],
    finale: [free, button('button.again', () => game.begin(), 'primary')],
    free: [
      button('button.levels', () => game.resume()),
      inside,
      button('button.antenna', () => game.playFreely()),
      showMe,
    ],
  };
  return (
    <footer>
      <LanguageButton />
      {buttons[phase]}
    </footer>
  );
}
