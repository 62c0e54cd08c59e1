import { createStore } from 'zustand/vanilla';
import { ease, mix } from '../../../../physics/arithmetic';
import { invitationAt } from './attract';
import { hintFor, nearestOf } from './hints';
import {
  gap,
  GOAL,
  placed,
  scoreOf,
  type Level,
  type LevelName,
  type Position,
  type RingName,
} from './level';
import { generateLevel } from './levels';
import { REPLAY } from './replay';
import { NOBODY, type Visit } from './visit';

export interface Rules {
  readonly levels: readonly LevelName[];
  /** Seconds without a touch before the visitor is forgotten. */
  idle(): number;
  /** Whether nothing may glide. */
  still(): boolean;
  random(): number;
}

/** In seconds: how long the goal must be held, and how long without progress before a hint. */
const HOLD = 0.8;
const PATIENCE = 10;
/** A gain in the score that counts as progress. */
const PROGRESS = 0.05;
const SHOWING_SECONDS = 2.5;
/** A win this near to a perfect match clicks into it. */
const CLICK = { within: 0.08, seconds: 0.6 };
const MOST_HOLES = 8;

/** The rules. They know nothing of the page, and move on only by `advance`. */
export class Game {
  readonly store = createStore<Visit>(() => NOBODY);
  /** Seconds in the present phase. */
  elapsed = 0;
  /** Seconds spent solving this round's levels. */
  seconds = 0;
  private untouched = 0;
  private tries = { best: 0, stuck: 0, held: 0 };
  private glide: { from: Position; to: Position; seconds: number } | null = null;
  /** The round, while the visitor is in free play. */
  private setAside: Visit | null = null;

  constructor(readonly rules: Rules) {}

  get visit(): Visit {
    return this.store.getState();
  }

  touched(): void {
    this.untouched = 0;
  }

  /** Forgets the visitor. */
  rest(): void {
    this.setAside = null;
    this.enter(NOBODY);
  }

  begin(): void {
    this.seconds = 0;
    this.touched();
    this.lay(this.levelAt(0), { phase: 'playing', index: 0, stars: [] });
  }

  next(): void {
    const { phase, index } = this.visit;
    if (phase !== 'won') return;
    if (index + 1 === this.rules.levels.length) this.enter({ phase: 'finale' });
    else this.lay(this.levelAt(index + 1), { phase: 'playing', index: index + 1 });
  }

  /** The rings go back to their start. What has been shown stays shown. */
  reset(): void {
    const { phase, level } = this.visit;
    if (phase === 'playing' || phase === 'showing') this.enter({ phase: 'playing', position: level.start });
  }

  replay(): void {
    if (this.visit.phase !== 'won') return;
    this.enter({});
    this.elapsed = REPLAY.after;
  }

  /** Free play, or in free play a new antenna. */
  playFreely(): void {
    if (this.visit.phase !== 'free') this.setAside = this.visit;
    this.lay(generateLevel('both', this.rules.random), { phase: 'free' });
  }

  /** Back from free play, to the round as it was left. */
  resume(): void {
    if (!this.setAside) return;
    const { phase } = this.setAside;
    const { engineering } = this.visit;
    this.enter({ ...this.setAside, engineering, phase: phase === 'showing' ? 'playing' : phase });
    this.elapsed = REPLAY.after + REPLAY.seconds;
    this.setAside = null;
  }

  showMe(): void {
    const { phase, level, position } = this.visit;
    if (phase !== 'playing' && phase !== 'free') return;
    this.enter({ phase: phase === 'free' ? phase : 'showing', shown: true, shorted: false });
    this.glideTo(nearestOf(level, level.solutions, position), SHOWING_SECONDS);
  }

  grab(ring: RingName): void {
    const { phase, held } = this.visit;
    if (phase !== 'playing' && phase !== 'free') return;
    this.glide = null;
    if (!held.includes(ring)) this.store.setState({ held: [...held, ring] });
  }

  /** A ring that a change of phase took from the finger no longer follows it. */
  drag(ring: RingName, value: number): void {
    const { held, position } = this.visit;
    if (held.includes(ring)) this.store.setState({ position: placed(position, ring, value) });
  }

  /** Letting go of the spade digs, and a tap on the stub in free play changes its end. */
  release(ring: RingName, how: 'dragged' | 'tapped' | 'cancelled'): void {
    const { phase, held, level, position, holes, shorted } = this.visit;
    if (!held.includes(ring)) return;
    this.store.setState({ held: held.filter((each) => each !== ring) });
    if (phase === 'free' && ring === 'stub' && how === 'tapped') this.store.setState({ shorted: !shorted });
    if (ring !== 'spade' || how === 'cancelled') return;
    if (scoreOf(level, position) >= GOAL) this.win();
    else this.store.setState({ holes: [...holes, position.spade].slice(-MOST_HOLES) });
  }

  toggleEngineering(): void {
    this.store.setState(({ engineering }) => ({ engineering: !engineering, held: [] }));
  }

  advance(seconds: number): void {
    this.elapsed += seconds;
    this.untouched += seconds;
    if (this.visit.phase === 'idle') return this.invite();
    if (this.untouched >= this.rules.idle()) return this.rest();
    this.keepGliding();
    const { phase } = this.visit;
    if (phase === 'playing') this.judge(seconds);
    if (phase === 'showing' && !this.glide) this.win();
    if (phase === 'won') this.keepReplaying();
  }

  private levelAt(index: number): Level {
    return generateLevel(this.rules.levels[index], this.rules.random);
  }

  private lay(level: Level, changes: Partial<Visit>): void {
    this.enter({ level, position: level.start, shorted: false, shown: false, holes: [], ...changes });
  }

  private enter(changes: Partial<Visit>): void {
    this.elapsed = 0;
    this.glide = null;
    this.tries = { best: 0, stuck: 0, held: 0 };
    this.store.setState({ ...changes, held: [], hint: null, replaying: false });
  }

  private invite(): void {
    const position = this.rules.still() ? this.visit.level.solutions[0] : invitationAt(this.elapsed);
    if (position.antenna !== this.visit.position.antenna) this.store.setState({ position });
  }

  private glideTo(to: Position, seconds: number): void {
    if (this.rules.still()) this.store.setState({ position: to });
    else this.glide = { from: this.visit.position, to, seconds };
  }

  private keepGliding(): void {
    if (!this.glide) return;
    const { from, to, seconds } = this.glide;
    const part = ease(this.elapsed / seconds);
    const position = this.visit.level.rings.reduce(
      (moved, ring) => placed(moved, ring, mix(from[ring], to[ring], part)),
      from,
    );
    if (this.elapsed >= seconds) this.glide = null;
    this.store.setState({ position });
  }

  private keepReplaying(): void {
    const replaying = this.elapsed >= REPLAY.after && this.elapsed < REPLAY.after + REPLAY.seconds;
    // Someone who is watching has not left.
    if (replaying) this.touched();
    if (replaying !== this.visit.replaying) this.store.setState({ replaying });
  }

  private judge(seconds: number): void {
    const { level, position, hint } = this.visit;
    const { tries } = this;
    const score = scoreOf(level, position);
    this.seconds += seconds;
    // The first frame at the goal starts the count, so that one long frame cannot fill it.
    if (score < GOAL) tries.held = 0;
    else tries.held += tries.held > 0 ? seconds : Number.MIN_VALUE;
    tries.stuck = score > tries.best + PROGRESS ? 0 : tries.stuck + seconds;
    if (tries.stuck === 0) tries.best = score;
    if (tries.held >= HOLD && level.name !== 'fault') return this.win();
    if (score >= GOAL || !(hint || tries.stuck >= PATIENCE)) return;
    const advice = hintFor(level, position, hint);
    if (advice !== hint) this.store.setState({ hint: advice });
  }

  private win(): void {
    const { level, position, stars, shown } = this.visit;
    this.enter({ phase: 'won', stars: [...stars, !shown] });
    const solution = nearestOf(level, level.solutions, position);
    if (gap(level, position, solution) <= CLICK.within) this.glideTo(solution, CLICK.seconds);
  }
}
