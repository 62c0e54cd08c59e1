import './present.css';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { BUILT_IN } from '../../../scene/lesson/builtIn';
import { isNarrated } from '../../../scene/lesson/media';
import { COURSE, type LessonName } from '../../../scene/parameters';
import { openBuiltIn, turnPage } from '../../services/lessons/playing';
import { fire } from '../../player/actions';
import { stepBounce } from '../../player/timing';
import { useApp, usePlayer } from '../../ui/context';
import { IconButton } from '../../ui/IconButton';
import { enterFullScreen, leavePresenting } from '../../services/room';

/** Milliseconds without movement after which the pointer and the buttons go away. */
const REST = 2200;

function LessonMenu(): ReactElement {
  const { player } = useApp();
  const choose = (menu: HTMLSelectElement): void => {
    openBuiltIn(player, menu.value as LessonName);
    menu.blur();
  };
  return (
    <select aria-label="Lesson" value="" onChange={({ target }) => choose(target)}>
      <option value="" hidden>
        Lessons
      </option>
      {COURSE.map(({ topic, lessons }) => (
        <optgroup key={topic} label={topic}>
          {lessons.map((name) => (
            <option key={name} value={name}>
              {BUILT_IN[name].title}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}

function NarrationSwitch(): ReactElement {
  const { voice } = useApp().narrator;
  const { following } = useStore(voice.store);
  return (
    <button aria-pressed={following} onClick={() => voice.follow(!following)}>
      Narration
    </button>
  );
}

/** The picture alone. A big pointer and a few buttons show only while a mouse or a finger is moving. */
export function Present(): ReactElement {
  const { player, chrome, secondScreen } = useApp();
  const teaching = usePlayer(({ lesson }) => lesson !== null);
  const own = usePlayer(({ lesson, scene }) => lesson !== null && scene.lesson === 'none');
  const narrated = usePlayer(({ lesson }) => lesson !== null && isNarrated(lesson));
  const timed = usePlayer(({ scene }) => scene.drive !== 'steady');
  const pointer = useRef<HTMLDivElement>(null);
  const [stirring, setStirring] = useState(false);

  useEffect(() => {
    const closing = new AbortController();
    let timer = 0;
    const stir = ({ clientX, clientY }: PointerEvent): void => {
      pointer.current?.style.setProperty('translate', `${clientX}px ${clientY}px`);
      setStirring(true);
      clearTimeout(timer);
      timer = window.setTimeout(() => setStirring(false), REST);
    };
    window.addEventListener('pointermove', stir, closing);
    window.addEventListener('pointerdown', stir, closing);
    // A page can fill the screen only when someone acts, so one that was opened by a link waits for that.
    const first = new AbortController();
    const fill = (event: Event): void => {
      if (event instanceof KeyboardEvent && !/^(Page|Arrow|Enter| )/.test(event.key)) return;
      enterFullScreen();
      first.abort();
    };
    for (const type of ['keydown', 'click']) window.addEventListener(type, fill, first);
    return () => {
      closing.abort();
      first.abort();
      clearTimeout(timer);
    };
  }, []);

  return (
    <div className={stirring ? 'present stirring' : 'present'}>
      <div ref={pointer} className="pointer" />
      {!secondScreen.isProjector && (
        <nav aria-label="Presenting">
          {teaching && (
            <IconButton icon="previous" label="Previous step" onClick={() => turnPage(player, -1)} />
          )}
          {teaching && (
            <IconButton
              icon="next"
              label="Next step"
              className="primary"
              onClick={() => turnPage(player, 1)}
            />
          )}
          {timed && <IconButton icon="fire" label="Fire again" onClick={() => fire(player)} />}
          {timed && <IconButton icon="bounce" label="Next bounce" onClick={() => stepBounce(player, 1)} />}
          {narrated && <NarrationSwitch />}
          {!own && <LessonMenu />}
          <IconButton icon="keys" label="Keys" onClick={() => chrome.setState({ dialog: 'keys' })} />
          <IconButton icon="controls" label="Controls" onClick={() => leavePresenting(player)} />
        </nav>
      )}
    </div>
  );
}
