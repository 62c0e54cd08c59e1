import './replies.css';
import { useEffect, useState, type CSSProperties, type FormEvent, type ReactElement } from 'react';
import { layOutCaption } from '../../../picture/captionLayout';
import { plainText } from '../../../scene/lesson/markup';
import { LETTERS, readReply, type Question } from '../../../scene/lesson/question';
import type { Page } from '../../player/Page';
import { awaitMatch } from '../../services/lessons/matching';
import { giveReply } from '../../services/lessons/playing';
import { useApp, usePlayer } from '../../ui/context';

/** The size of what is typed, in layout units. */
const TEXT_SIZE = 3.2;

/** Where the picture has painted the boxes for a reply, in the window's pixels. */
function placesOn({ player, screen }: Page): CSSProperties[] {
  const band = screen.picture?.layout?.caption;
  const { caption } = player.store.getState().dressing;
  if (!band || !caption) return [];
  const { left, top } = screen.host.getBoundingClientRect();
  const { unit } = screen.size;
  return layOutCaption(band, caption).replies.map(({ x, y, width, height }) => ({
    left: left + x * unit,
    top: top + y * unit,
    width: width * unit,
    height: height * unit,
    fontSize: TEXT_SIZE * unit,
  }));
}

function usePlaces(): CSSProperties[] {
  const app = useApp();
  const [places, setPlaces] = useState<CSSProperties[]>([]);
  useEffect(() => {
    const follow = (): void => {
      const now = placesOn(app);
      setPlaces((before) => (JSON.stringify(now) === JSON.stringify(before) ? before : now));
    };
    app.screen.followers.add(follow);
    follow();
    return () => void app.screen.followers.delete(follow);
  }, [app]);
  return places;
}

function NumberReply({ unit = '', place }: { unit?: string; place: CSSProperties }): ReactElement {
  const { player } = useApp();
  const [typed, setTyped] = useState('');
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    player.attempt(() => giveReply(player, readReply(typed, unit)));
  };
  return (
    <form className="reply" style={place} onSubmit={submit}>
      <input
        type="text"
        aria-label="Your answer"
        placeholder="?"
        autoComplete="off"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      {plainText(unit)}
      <button disabled={typed.trim() === ''}>Check</button>
    </form>
  );
}

function Asking({ question }: { question: Question }): ReactElement | null {
  const app = useApp();
  const places = usePlaces();
  useEffect(() => (question.kind === 'match' ? awaitMatch(app, question.vswr) : undefined), [app, question]);
  if (question.kind === 'match' || places.length === 0) return null;
  if (question.kind === 'number') return <NumberReply unit={question.unit} place={places[0]} />;
  return (
    <div role="group" aria-label="Choices" className="replies">
      {question.choices.slice(0, places.length).map((choice, index) => (
        <button
          key={index}
          className="reply"
          style={places[index]}
          aria-label={`${LETTERS[index]}: ${plainText(choice)}`}
          onClick={() => giveReply(app.player, LETTERS[index])}
        />
      ))}
    </div>
  );
}

/** The picture paints a question, so that it reaches videos. These controls lie over it, to take a reply. */
export function Replies(): ReactElement | null {
  const { secondScreen } = useApp();
  const step = usePlayer(({ scene }) => scene.step);
  const question = usePlayer(({ dressing }) => dressing.caption?.question);
  return question && !secondScreen.isProjector ? <Asking key={step} question={question} /> : null;
}
