import './view/kiosk.css';
import { useEffect, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { leavePresenting } from '../../services/room';
import { useApp } from '../../ui/context';
import { Exhibit } from './Exhibit';
import { offersEngineering } from './game/frames';
import { lockDown } from './lockDown';
import { organiser } from './organiser/setup';
import { Buttons } from './view/Buttons';
import { ExhibitContext, useLanguage, useVisit } from './view/context';
import { Confetti, Ripples } from './view/flourishes';
import { Finale } from './view/Finale';
import { Keypad } from './view/Keypad';
import { Scenery } from './view/Scenery';
import { Story } from './view/Story';
import { Televisions } from './view/Televisions';

function Hall({ asking }: { asking: boolean }): ReactElement {
  const phase = useVisit((visit) => visit.phase);
  const engineering = useVisit((visit) => visit.engineering && offersEngineering(visit));
  const earned = useVisit(({ shown, stars }) => (phase === 'won' ? !shown : stars.every(Boolean)));
  return (
    <div className="kiosk" data-phase={phase} data-engineering={engineering} lang={useLanguage().language}>
      <Story />
      {phase === 'finale' ? <Finale /> : <Scenery />}
      <Televisions />
      <Buttons />
      {(phase === 'won' || phase === 'finale') && earned && <Confetti key={phase} />}
      {asking && <Keypad />}
      <Ripples />
    </div>
  );
}

export function Kiosk(): ReactElement {
  const app = useApp();
  const [exhibit] = useState(() => new Exhibit(app, organiser().store.getState()));
  const asking = useStore(exhibit.store, (state) => state.asking);
  useEffect(() => exhibit.start(), [exhibit]);
  useEffect(() => {
    const closing = new AbortController();
    const onWayOut = (): void =>
      exhibit.setup.passcode ? exhibit.store.setState({ asking: true }) : leavePresenting(app.player);
    lockDown({ onTouch: (height) => exhibit.touched(height), onWayOut }, closing.signal);
    return () => closing.abort();
  }, [app, exhibit]);
  return (
    <ExhibitContext value={exhibit}>
      <Hall asking={asking} />
    </ExhibitContext>
  );
}
