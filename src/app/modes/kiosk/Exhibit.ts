import { createStore } from 'zustand/vanilla';
import { UNDRESSED, type HandleName } from '../../../picture/frame';
import { INSTALLATION } from '../../../scene/parameters';
import { DEFAULT_SCENE, pick, type Scene } from '../../../scene/scene';
import type { Page } from '../../player/Page';
import { attractLoop } from './attract';
import {
  deliveredAt,
  EXHIBIT_SCENE,
  generateLevel,
  GOAL,
  LAMBDA,
  lengthsOf,
  LEVEL_COUNT,
  LIMITS,
  nearestSolution,
  RUN,
  withinLimits,
  type Level,
} from './levels';
import { WORDS } from './words';

export type Hint = keyof typeof WORDS.hints;

export interface Visit {
  readonly phase: 'idle' | 'playing' | 'won' | 'free';
  readonly index: number;
  /** Null while idle. */
  readonly level: Level | null;
  readonly engineering: boolean;
  /** The visitor asked for this level's answer. */
  readonly shown: boolean;
  readonly hint: Hint | null;
  /** What the idle loop is saying. */
  readonly words: string;
}

const NOBODY: Visit = {
  phase: 'idle',
  index: 0,
  level: null,
  engineering: false,
  shown: false,
  hint: null,
  words: '',
};

/** In seconds: how often the game is judged, how long the goal must be held, and how long before a hint. */
const TICK = 0.2;
const HOLD = 0.6;
const PATIENCE = 10;

/** The game's rules. It runs the player from the moment it is started until it is stopped. */
export class Exhibit {
  readonly store = createStore<Visit>(() => NOBODY);
  private timer = 0;
  private untouched = 0;
  private tries = { best: 0, stuck: 0, held: 0 };

  constructor(private readonly page: Page) {}

  start(): void {
    const { player } = this.page;
    player.store.setState({ lesson: null, blank: false });
    player.constrain = (scene) => this.constrained(scene);
    this.timer = window.setInterval(() => this.judge(), 1000 * TICK);
    this.rest();
  }

  stop(): void {
    const { player } = this.page;
    clearInterval(this.timer);
    player.constrain = (scene) => scene;
    // A link that ended the exhibit has already put its own scene in place.
    if (player.store.getState().dressing.exhibit) this.set(DEFAULT_SCENE, UNDRESSED);
  }

  touched(): void {
    this.untouched = 0;
  }

  /** Forgets the visitor and plays the idle loop. */
  rest(): void {
    const { player } = this.page;
    const loop = attractLoop(player.scene.theme);
    let last: Scene | null = null;
    this.store.setState(NOBODY);
    this.set(loop(0).scene, loop(0).dressing);
    player.move((elapsed) => {
      const { scene, dressing, time, words } = loop(elapsed);
      player.time = time;
      if (scene !== last)
        player.store.setState({ scene: { ...scene, ...pick(player.scene, INSTALLATION) }, dressing });
      if (words !== this.store.getState().words) this.store.setState({ words });
      last = scene;
      return true;
    });
  }

  play(index: number): void {
    this.store.setState({ phase: index < LEVEL_COUNT ? 'playing' : 'free', index });
    this.lay(generateLevel(index < LEVEL_COUNT ? index : 1 + Math.round(Math.random()), Math.random));
  }

  /** The same level from its start. */
  reset(): void {
    const { level, phase } = this.store.getState();
    if (phase === 'won') this.store.setState({ phase: 'playing' });
    if (level) this.lay(level);
  }

  showMe(): void {
    const { player, gestures } = this.page;
    const { level } = this.store.getState();
    if (!level) return;
    gestures.letGo();
    this.store.setState({ shown: true, hint: null });
    player.glide({ ...lengthsOf(nearestSolution(level, player.scene)), end: 'open' }, 2.5);
  }

  toggleEngineering(): void {
    this.store.setState(({ engineering }) => ({ engineering: !engineering }));
    this.page.gestures.letGo();
    this.page.player.edit(this.instruments);
  }

  private get instruments(): Partial<Scene> {
    const { engineering } = this.store.getState();
    return { smith: engineering, instruments: engineering ? ['dashboard'] : [] };
  }

  private set(scene: Scene, dressing: typeof UNDRESSED): void {
    const { player, gestures } = this.page;
    gestures.letGo();
    player.show({ ...scene, ...pick(player.scene, INSTALLATION) });
    player.store.setState({ dressing });
    player.undoStack.clear();
  }

  private lay(level: Level): void {
    const free = this.store.getState().phase === 'free';
    const handles: HandleName[] = [
      'stub',
      ...(level.movesJunction ? ['junction' as const] : []),
      ...(free ? ['end' as const] : []),
    ];
    const scene: Scene = { ...EXHIBIT_SCENE, ...lengthsOf(level.start), load: level.load };
    // The camera frames everything that the handles can reach, and then never moves.
    const lines = level.movesJunction ? LIMITS.line : [level.start.line];
    const reach = lines.map((line) => ({
      input: (RUN - line) * LAMBDA,
      line: line * LAMBDA,
      stub: LIMITS.stub[1] * LAMBDA,
    }));
    this.tries = { best: 0, stuck: 0, held: 0 };
    this.store.setState({ level, shown: false, hint: null });
    this.set({ ...scene, ...this.instruments }, { exhibit: true, handles, reach });
  }

  private constrained(scene: Scene): Scene {
    const { level } = this.store.getState();
    if (!level) return scene;
    const line = level.movesJunction ? scene.line / LAMBDA : level.start.line;
    return { ...scene, ...lengthsOf(withinLimits({ line, stub: scene.stub / LAMBDA })) };
  }

  /** The junction first, since no length of stub can make up for a wrong place. */
  private hintFor(level: Level, scene: Scene): Hint {
    const { line, stub } = nearestSolution(level, scene);
    const [lineError, stubError] = [line - scene.line / LAMBDA, stub - scene.stub / LAMBDA];
    if (Math.abs(lineError) > Math.min(0.012, Math.abs(stubError)))
      return lineError > 0 ? 'lineLonger' : 'lineShorter';
    return stubError > 0 ? 'stubLonger' : 'stubShorter';
  }

  private judge(): void {
    const { scene, destination, dressing } = this.page.player.store.getState();
    const { phase, level, hint } = this.store.getState();
    this.untouched += TICK;
    if (!dressing.exhibit || (level && this.untouched >= scene.idle)) return this.rest();
    if (!level || phase !== 'playing' || destination) return;

    const { tries } = this;
    const power = Math.min(...deliveredAt(scene, level.frequencies));
    tries.held = power >= GOAL ? tries.held + TICK : 0;
    tries.stuck = power > tries.best + 0.05 ? 0 : tries.stuck + TICK;
    if (tries.stuck === 0) tries.best = power;
    if (tries.held >= HOLD) this.store.setState({ phase: 'won', hint: null });
    else if (power < GOAL && (hint || tries.stuck >= PATIENCE))
      this.store.setState({ hint: this.hintFor(level, scene) });
  }
}
