import './kiosk.css';
import { useEffect, useState, type CSSProperties, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { useApp } from '../../ui/context';
import { Beacon } from './Beacon';
import { Exhibit, type Visit } from './Exhibit';
import { Gauge } from './Gauge';
import { LEVEL_COUNT } from './levels';
import { lockDown } from './lockDown';
import { TouchButton } from './TouchButton';
import { filled, WORDS } from './words';

/** A small line, a headline and a sentence. */
function wordsFor({ phase, index, shown, hint, words }: Visit): string[] {
  if (phase === 'idle') return ['', WORDS.invitation, words];
  if (phase === 'free') return [WORDS.free, WORDS.aim, WORDS.freeTask];
  const level = filled(WORDS.level, { number: index + 1, count: LEVEL_COUNT });
  if (phase === 'playing') return [level, WORDS.aim, hint ? WORDS.hints[hint] : WORDS.levels[index].task];
  return [
    level,
    shown ? WORDS.shown : index === LEVEL_COUNT - 1 ? WORDS.finished : WORDS.won,
    WORDS.levels[index].explanation,
  ];
}

function Buttons({
  exhibit,
  visit: { phase, index, hint, engineering },
}: {
  exhibit: Exhibit;
  visit: Visit;
}): ReactElement {
  const { buttons } = WORDS;
  if (phase === 'idle')
    return <TouchButton className="start primary" words={WORDS.start} onPress={() => exhibit.play(0)} />;
  const free = phase === 'free';
  return (
    <>
      <TouchButton
        words={free ? buttons.antenna : buttons.reset}
        onPress={() => (free ? exhibit.play(LEVEL_COUNT) : exhibit.reset())}
      />
      <TouchButton
        words={free ? buttons.levels : buttons.free}
        onPress={() => exhibit.play(free ? 0 : LEVEL_COUNT)}
      />
      <TouchButton
        words={engineering ? buttons.hideEngineering : buttons.showEngineering}
        onPress={() => exhibit.toggleEngineering()}
      />
      {phase === 'won' ? (
        <TouchButton
          key="next"
          className="primary"
          words={index + 1 < LEVEL_COUNT ? buttons.next : buttons.again}
          onPress={() => exhibit.play((index + 1) % LEVEL_COUNT)}
        />
      ) : (
        <TouchButton
          className={hint ? 'offered' : undefined}
          words={buttons.showMe}
          onPress={() => exhibit.showMe()}
        />
      )}
    </>
  );
}

const SPARKS = Array.from({ length: 36 }, (_, spark) => (
  <i
    key={spark}
    style={{ '--turn': `${spark * 137.5}deg`, '--far': 0.4 + (spark % 7) / 10 } as CSSProperties}
  />
));

export function Kiosk(): ReactElement {
  const app = useApp();
  const [exhibit] = useState(() => new Exhibit(app));
  const visit = useStore(exhibit.store);
  useEffect(() => {
    const closing = new AbortController();
    exhibit.start();
    lockDown(app.player, () => exhibit.touched(), closing.signal);
    return () => void [closing.abort(), exhibit.stop()];
  }, [app, exhibit]);

  const { phase, level, index, hint, engineering } = visit;
  const [small, headline, sentence] = wordsFor(visit);
  const stations = level && level.frequencies.length > 1 ? level.frequencies : null;
  const beckons = hint
    ? hint.startsWith('line')
      ? 'junction'
      : 'stub'
    : ['stub' as const, 'junction' as const][index];
  return (
    <div className={`kiosk ${phase} ${engineering ? 'engineering' : ''}`} lang={WORDS.language}>
      <header>
        <div className="story" aria-live="polite">
          <small>{small}</small>
          <h1>{headline}</h1>
          <p className={hint ? 'hint' : undefined}>{sentence}</p>
        </div>
        <div className="gauges">
          {stations?.map((f, station) => (
            <Gauge key={f} f={f} words={filled(WORDS.gaugeOfStation, { number: station + 1 })} />
          )) ?? <Gauge words={WORDS.gauge} />}
        </div>
      </header>
      {phase === 'playing' && beckons && <Beacon grip={beckons} />}
      {phase === 'won' && <div className="sparks">{SPARKS}</div>}
      <footer>
        <Buttons exhibit={exhibit} visit={visit} />
      </footer>
    </div>
  );
}
