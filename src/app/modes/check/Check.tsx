import './check.css';
import { useEffect, useState, type ReactElement } from 'react';
import { enterFullScreen, leavePresenting } from '../../services/room';
import { longestTake } from '../../services/saving/videoLimits';
import { copyText } from '../../services/sharing';
import { useApp } from '../../ui/context';
import { Action } from '../../ui/controls/Action';
import * as find from './findings';
import { Pattern } from './Pattern';
import { describeMachine, timeFrames, TRIAL_VIDEO, tryVideos } from './trials';
import { useDevices } from './useDevices';

type Sight = keyof typeof find.SIGHTS;

function Row({ name, good, text, onAnswer }: find.Finding & { onAnswer?(yes: boolean): void }): ReactElement {
  return (
    <div data-good={good}>
      <dt>
        <span role="img" aria-label={good === null ? 'untried' : good ? 'good' : 'poor'} />
        {name}
      </dt>
      <dd>
        <span>{text}</span>
        {onAnswer &&
          [true, false].map((yes) => (
            <button key={String(yes)} aria-pressed={good === yes} onClick={() => onAnswer(yes)}>
              {yes ? 'Yes' : 'No'}
            </button>
          ))}
      </dd>
    </div>
  );
}

/** Half a minute on the room's own machine, before a lecture. */
export function Check(): ReactElement {
  const app = useApp();
  const { player, screen } = app;
  const [doing, setDoing] = useState<'frames' | 'videos' | null>(null);
  const [runs, setRuns] = useState<find.Run[] | null>(null);
  const [videos, setVideos] = useState<find.VideoTrial[] | null>(null);
  const [seen, setSeen] = useState<Record<Sight, boolean | null>>({ Edges: null, Contrast: null });
  const [report, setReport] = useState<string | null>(null);
  const devices = useDevices();
  const covered = doing !== 'frames';
  useEffect(() => {
    screen.pause('covered by the pattern', covered);
    return () => screen.pause('covered by the pattern', false);
  }, [screen, covered]);

  const sights = (Object.keys(seen) as Sight[]).map((name) => find.sight(name, seen[name]));
  const others = [
    ...devices,
    find.frameRate(runs),
    find.recordings(videos, longestTake({ ...TRIAL_VIDEO, container: 'mp4' })),
    find.wakeLock('wakeLock' in navigator),
  ];
  const measure = async (): Promise<void> => {
    enterFullScreen();
    try {
      setDoing('frames');
      setRuns(await timeFrames(app));
      setDoing('videos');
      setVideos(await tryVideos());
    } finally {
      setDoing(null);
    }
  };
  const copy = async (): Promise<void> => {
    const text = find.reportOf([...sights, ...others], describeMachine(app));
    if (await copyText(text)) player.notify({ text: 'The report is copied.', fault: false });
    else setReport(text);
  };

  if (!covered) return <p className="take">Measuring the frame rate…</p>;
  return (
    <div className="check">
      <Pattern />
      <section aria-label="Room check" tabIndex={0}>
        <h1>Room check</h1>
        <dl>
          {sights.map((each) => (
            <Row key={each.name} {...each} onAnswer={(yes) => setSeen({ ...seen, [each.name]: yes })} />
          ))}
          {others.map((each) => (
            <Row key={each.name} {...each} />
          ))}
        </dl>
        {report && <textarea aria-label="The report, to copy" readOnly rows={5} value={report} autoFocus />}
        <div className="buttons">
          <Action primary={!runs} disabled={doing !== null} run={measure}>
            {doing ? 'Trying the encoders…' : runs ? 'Measure again' : 'Fill the screen and measure'}
          </Action>
          <Action primary={runs !== null} run={copy}>
            Copy the report
          </Action>
          <Action run={() => leavePresenting(player)}>Done</Action>
        </div>
      </section>
    </div>
  );
}
