import type { Part, Stub } from '../../physics/chain';
import { analyse, type Analysis } from '../analysis';
import { ohms, rounded, wavelengths } from '../format';
import { InputError } from '../InputError';
import { captioned } from '../lesson/caption';
import { stepShowing, type Lesson, type Step } from '../lesson/lesson';
import { nearestAmong, type Design } from '../networks';
import { ALL_STROKES } from '../parameters/chart';
import { changed, type Scene } from '../scene';
import * as say from './captions';
import type { CableLeg } from './captions';
import { addedAs, legsOf, OPENING, type Reading } from './legs';

/** One step of the working. What it changes carries on to the next. */
interface Stroke {
  readonly caption: string;
  readonly strokes: number;
  /** The leg whose part this step cuts to its length. */
  readonly cuts?: CableLeg;
  readonly view?: Partial<Scene>;
}

type StubLeg = CableLeg & { readonly part: Stub };
/** The strokes that follow the opening, given the design's legs from the load. */
type Method = (analysis: Analysis, legs: readonly CableLeg[]) => Stroke[];

const BLANK_SHEET: Partial<Scene> = {
  chart: 'paper',
  enlarge: 'smith',
  grid: 'admittance',
  textbook: 1,
  targets: 0,
  'chart-zoom': 1,
  'chart-x': 0,
  'chart-y': 0,
  advice: false,
  highlight: [],
  probe: 'off',
  instruments: [],
};
const AIMING: Partial<Scene> = { targets: 1 };
const SECONDS = { move: 2.5, least: 5, perCharacter: 0.06 };
/** In wavelengths: a line this short reads as 0.000. */
const NO_LINE = 5e-4;

const isThere = ({ wavelength }: Analysis, { cable }: CableLeg): boolean =>
  cable.metres > NO_LINE * wavelength;

function seeking(analysis: Analysis, line: CableLeg, as: Reading, turning: string): Stroke[] {
  const turn = { strokes: line.stroke, cuts: line, view: AIMING };
  if (!isThere(analysis, line)) return [{ ...turn, caption: say.needingNoLine(line, as) }];
  return [
    { ...turn, caption: turning },
    { caption: say.readingRim(analysis, line, as), strokes: line.stroke + 1 },
  ];
}

function stubbing(analysis: Analysis, stub: StubLeg, arrival: string): Stroke[] {
  return [
    { caption: say.sizingStub(analysis, stub), strokes: stub.stroke, cuts: stub },
    { caption: say.addingStub(stub, arrival), strokes: stub.stroke + 1 },
  ];
}

const singleStub: Method = (analysis, legs) => {
  const [line, stub] = legs as [CableLeg, StubLeg];
  const as = addedAs(stub.part.way);
  return [
    ...seeking(analysis, line, as, say.turningToCircle(analysis, line, as)),
    ...stubbing(analysis, stub, ', the centre'),
  ];
};

const doubleStub: Method = (analysis, legs) => {
  const [line, nearer, spacing, further] = legs as [CableLeg, StubLeg, CableLeg, StubLeg];
  const toNearer = {
    caption: say.turningBy(analysis, line, 'the load and the nearer stub'),
    strokes: line.stroke + 1,
  };
  return [
    ...(isThere(analysis, line) ? [toNearer] : []),
    { caption: say.turningTheCircle(analysis, spacing), strokes: line.stroke + 1, view: AIMING },
    ...stubbing(analysis, nearer, analysis.chain.loss > 0 ? '' : ', on the turned circle'),
    { caption: say.turningBy(analysis, spacing, 'the stubs'), strokes: spacing.stroke + 1 },
    ...stubbing(analysis, further, ', the centre'),
  ];
};

const quarterWave: Method = (analysis, legs) => {
  const [line] = legs;
  const transformer = legs[legs.length - 1];
  return [
    ...(line === transformer ? [] : seeking(analysis, line, 'z', say.turningToAxis(analysis, line))),
    { caption: say.sizingTransformer(analysis, transformer), strokes: transformer.stroke, cuts: transformer },
    { caption: say.transforming(transformer), strokes: transformer.stroke + 1 },
  ];
};

const METHODS: Partial<Record<Scene['network'], Method>> = {
  stub: singleStub,
  'series-stub': singleStub,
  'double-stub': doubleStub,
  'quarter-wave': quarterWave,
};

/** The working is of the steady state, with nothing hidden. A bare line is given an open stub. */
function problemIn(scene: Scene): Scene {
  const bare = scene.network === 'stub' && scene.end === 'none';
  return changed(scene, { drive: 'steady', answers: true, ...(bare && { end: 'open' }) });
}

/** One that a Match button offers. The very nearest may be half a wave longer than a textbook's answer. */
function designFor(problem: Scene): Design | null {
  const { designs, chain } = analyse(problem);
  return nearestAmong(designs, problem, chain.parts);
}

/** Why no working can be shown, as a sentence, or null if it can. */
export function whyNoWorking(scene: Scene): string | null {
  if (scene.drive === 'step') return 'A step has no one frequency, so there is no Smith chart to work on.';
  if (!METHODS[scene.network]) return 'The working is for one stub, two stubs or a quarter-wave transformer.';
  const problem = problemIn(scene);
  return designFor(problem) ? null : (analyse(problem).obstacle ?? 'There is no match to work towards.');
}

/** With no length, a short in shunt or an open in series would let nothing by. */
function blocks({ part }: CableLeg): boolean {
  return part.kind === 'stub' && (part.way === 'shunt') === (part.end === 'short');
}

/** A part at the length at which it changes nothing. */
function uncut({ wavelength }: Analysis, leg: CableLeg): Part {
  return { ...leg.part, metres: blocks(leg) ? wavelength / 4 : 0 } as Part;
}

function describe({ chain, wavelength }: Analysis, { name, cable }: CableLeg): string {
  const own = cable.z0 === chain.z0 ? '' : ` of ${rounded(cable.z0, 4)} Ω`;
  return `${name} ${wavelengths(cable.metres / wavelength)}${own}`;
}

function stepOf(scene: Scene, markup: string): Step {
  const words = captioned(markup);
  const hold = Math.ceil(Math.max(SECONDS.least, SECONDS.perCharacter * words.caption.length));
  return { ...stepShowing(scene), ...words, cue: null, move: SECONDS.move, hold };
}

/**
 * The paper chart's construction of the design nearest this scene, as a lesson. Each part is cut as its stroke is
 * drawn, so the waves follow. The last step goes back to the scene's own view.
 */
export function workingOf(scene: Scene): Lesson {
  const problem = problemIn(scene);
  const method = METHODS[scene.network];
  const design = designFor(problem);
  const refusal = whyNoWorking(scene);
  if (refusal || !method || !design) throw new InputError(refusal ?? '');

  const solved = changed(problem, { parts: design.parts });
  const analysis = analyse(solved);
  const legs = legsOf(analysis) as CableLeg[];
  const inShunt = design.parts.some((part) => part.kind === 'stub' && part.way === 'shunt');
  const rest = method(analysis, legs);
  const strokes: Stroke[] = [
    { caption: say.normalising(analysis), strokes: OPENING.normalise },
    { caption: say.plotting(analysis, legs.some(blocks)), strokes: OPENING.plot },
    { caption: say.circling(analysis), strokes: OPENING.circle },
    ...(inShunt ? [{ caption: say.crossing(analysis), strokes: OPENING.cross }] : []),
    ...rest,
    ...(inShunt ? [{ ...rest[rest.length - 1], caption: say.HALF_TURN, view: { textbook: 0 } }] : []),
  ];

  const steps = strokes.map(({ caption, strokes: drawn }, index) => {
    const toCome = strokes.slice(index + 1).map(({ cuts }) => cuts);
    const parts = legs.map((leg) => (toCome.includes(leg) ? uncut(analysis, leg) : leg.part)).reverse();
    const views = strokes.slice(0, index + 1).map(({ view }) => view);
    return stepOf(changed(solved, Object.assign({ parts, strokes: drawn }, BLANK_SHEET, ...views)), caption);
  });
  const cut = legs.filter((leg) => leg.part.kind === 'stub' || isThere(analysis, leg));
  const conclusion = say.concluding(
    analysis,
    cut.map((leg) => describe(analysis, leg)),
  );
  const whole = changed(solved, { strokes: ALL_STROKES });
  return { title: `The working for ${ohms(solved.load, 4)}`, steps: [...steps, stepOf(whole, conclusion)] };
}
