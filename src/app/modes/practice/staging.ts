import { wavelength } from '../../../physics/network';
import { arrived, UNDRESSED } from '../../../picture/frame';
import { DEFAULT_SCENE, pick, sceneFrom, type Scene } from '../../../scene/scene';
import { INSTALLATION, namesIn } from '../../../scene/parameters';
import type { Marks } from '../../../scene/practice/marking';
import type { Problem } from '../../../scene/practice/problem';
import { workingOf } from '../../../scene/working';
import type { Player } from '../../player/Player';
import type { State } from '../../player/state';
import { openLesson } from '../../services/lessons/playing';

export type View = 'waves' | 'chart' | 'trace';

/** How far a student has got with a problem. */
export interface Progress {
  /** Those of the last answer that was checked. */
  readonly marks: Marks | null;
  /** Whether the working has been asked for. */
  readonly revealed: boolean;
  readonly view: View;
}

/** A screen with room for the chart beside the stage. */
const ROOMY = '(min-width: 1200px) and (min-height: 600px)';
/** In one-way trips. A step that is paused is held here, since at its start there is nothing to see. */
const ECHO_HALFWAY = 1.5;
const BLANK_CHART = { enlarge: 'smith', chart: 'paper', grid: 'impedance', strokes: 0 } as const;
const WORKED_CHART = { enlarge: 'smith', chart: 'paper', textbook: 1 } as const;

/** While a problem is open, only what its student could see in a laboratory. */
export function viewsOf({ posed, trace }: Problem, { marks, revealed }: Omit<Progress, 'view'>): View[] {
  const open = !marks && !revealed;
  if (!posed) return open ? ['trace'] : ['trace', 'waves'];
  return trace && !open ? ['waves', 'chart', 'trace'] : ['waves', 'chart'];
}

/** For a design, the working is of the solution nearest to the student's. */
function networkFor({ posed, worked, solutions, build }: Problem, { marks, revealed }: Progress): Scene {
  if (revealed) return sceneFrom(worked ?? build(marks?.nearest ?? solutions[0]));
  return marks?.built ?? sceneFrom(posed ?? {});
}

function sceneFor(problem: Problem, progress: Progress): Scene {
  const { marks, revealed, view } = progress;
  const open = !marks && !revealed;
  const network = networkFor(problem, progress);
  const worked = revealed || (marks !== null && problem.isDesign);
  return {
    ...network,
    answers: !open,
    advice: false,
    instruments: [],
    repeat: network.drive !== 'steady',
    smith: !open && network.drive === 'steady' && view === 'waves' && matchMedia(ROOMY).matches,
    ...(view === 'chart' && (worked ? WORKED_CHART : BLANK_CHART)),
  };
}

/** Puts a problem on the stage, as it now stands. The room's own settings stay. */
export function stage(player: Player, problem: Problem, progress: Progress): void {
  const unknownLoad = Boolean(problem.trace) && !progress.marks && !progress.revealed;
  const kept = pick(player.settled, [...namesIn('app'), 'theme', 'paused', 'probe-at']);
  player.store.setState({
    lesson: null,
    dressing: { locked: true, unknownLoad, chartAlone: progress.view === 'chart' },
  });
  const scene = { ...sceneFor(problem, progress), ...kept };
  const held = scene.paused && scene.drive === 'step';
  const time = held ? (ECHO_HALFWAY * scene.input) / wavelength(scene) : 0;
  player.edit({ ...scene, time, lesson: 'none', step: 1 });
}

/** Opens the lesson that draws a design's working on the chart. */
export function construct(player: Player, problem: Problem, { marks }: Progress): void {
  openLesson(player, workingOf(sceneFor(problem, { marks, revealed: true, view: 'waves' })));
}

/** Goes back to what the page held when practice began. If a link began it, that is the opening scene. */
export function leave(player: Player, before: State): void {
  const opening = { ...DEFAULT_SCENE, ...pick(before.scene, [...INSTALLATION, 'paused']) };
  const { scene, lesson, dressing } =
    before.scene.seed === null ? before : { scene: opening, lesson: null, dressing: UNDRESSED };
  player.show({ ...scene, mode: 'explore' });
  player.store.setState({ lesson, dressing: arrived(dressing) });
  player.undoStack.clear();
}
