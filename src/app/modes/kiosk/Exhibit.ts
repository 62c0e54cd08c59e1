import { createStore } from 'zustand/vanilla';
import { UNDRESSED } from '../../../picture/frame';
import { INSTALLATION } from '../../../scene/parameters';
import { DEFAULT_SCENE, pick, type Scene } from '../../../scene/scene';
import type { Page } from '../../player/Page';
import { isPalm } from '../../player/palm';
import { prefersStillness } from '../../player/Player';
import { dressingFor, sceneIn, stillTimeIn, timeIn } from './game/frames';
import { Game } from './game/Game';
import { clarityAt, programmeIn } from './game/reception';
import { readingIn, type Visit } from './game/visit';
import type { Setup } from './organiser/setup';
import { tally } from './organiser/Tally';
import { Speaker } from './Speaker';

/** A touch this many milliseconds after the screen has changed was meant for the screen before. */
const DOUBLE_TAP = 600;

/** Puts the game on the page, and runs the player from the moment it is started until it is stopped. */
export class Exhibit {
  readonly game: Game;
  readonly speaker = new Speaker();
  /** The language's place among those on offer, and whether the staff code is being asked for. */
  readonly store = createStore(() => ({ language: 0, asking: false }));
  private staged: Scene | null = null;
  private changedAt = -Infinity;
  /** Seconds since the exhibit opened. */
  private clock = 0;

  constructor(
    private readonly page: Page,
    readonly setup: Setup,
  ) {
    const { player } = page;
    // A link's own idle time comes before the organiser's.
    const idle = (): number => (player.scene.idle === DEFAULT_SCENE.idle ? setup.idle : player.scene.idle);
    this.game = new Game({ levels: setup.levels, idle, still: prefersStillness, random: Math.random });
  }

  /** Returns the function that stops it. */
  start(): () => void {
    const { player } = this.page;
    const subscriptions = [
      this.game.store.subscribe((now, before) => this.follow(now, before)),
      // A link can put a scene of its own in place, and stop the clock.
      player.store.subscribe(({ scene }) => scene !== this.staged && queueMicrotask(() => this.recover())),
    ];
    player.store.setState({ lesson: null, blank: false });
    this.run();
    return () => {
      for (const unsubscribe of subscriptions) unsubscribe();
      this.staged = null;
      this.speaker.close();
      // A link that ended the exhibit has already put its own scene in place.
      if (!player.store.getState().dressing.exhibit) return;
      player.show({ ...DEFAULT_SCENE, ...pick(player.scene, INSTALLATION), paused: prefersStillness() });
      player.store.setState({ dressing: UNDRESSED });
      player.undoStack.clear();
    };
  }

  /** Whether a press is meant: neither a resting hand, nor the second half of a double tap. */
  accepts(press: { width: number; height: number; timeStamp: number }): boolean {
    return !isPalm(press) && press.timeStamp - this.changedAt > DOUBLE_TAP;
  }

  /** `height` is from 0 at the foot of the screen to 1 at its top. */
  touched(height?: number): void {
    this.game.touched();
    if (!this.setup.sound || height === undefined || this.game.visit.phase === 'idle') return;
    this.speaker.wake();
    this.speaker.answer(height);
  }

  private recover(): void {
    const { scene } = this.page.player;
    if (this.staged && scene !== this.staged && scene.mode === 'kiosk') this.run();
  }

  private run(): void {
    const { player } = this.page;
    let last = 0;
    player.stop();
    this.game.rest();
    this.stage(this.game.visit, true);
    player.move((elapsed) => {
      this.advance(elapsed - last);
      last = elapsed;
      return true;
    });
  }

  private advance(seconds: number): void {
    const { player } = this.page;
    const { game, speaker } = this;
    this.clock += seconds;
    game.advance(seconds);
    const { visit } = game;
    player.time = prefersStillness()
      ? stillTimeIn(player.scene)
      : timeIn(visit, player.scene, game.elapsed, this.clock);
    if (this.setup.sound)
      speaker.receive(programmeIn(visit), clarityAt(Math.min(...readingIn(visit).delivered)));
  }

  private follow(now: Visit, before: Visit): void {
    if (now.phase !== before.phase) this.changePhase(now, before);
    const shapes = ['level', 'position', 'shorted', 'replaying', 'engineering', 'phase'] as const;
    if (shapes.some((key) => now[key] !== before[key])) this.stage(now, now.level !== before.level);
  }

  private changePhase({ phase, stars }: Visit, before: Visit): void {
    const solved = stars.length > before.stars.length && stars[stars.length - 1];
    this.changedAt = performance.now();
    if (phase === 'idle') {
      this.store.setState({ language: 0, asking: false });
      this.speaker.close();
    } else if (this.setup.sound) this.speaker.wake();
    if (phase === 'playing' && (before.phase === 'idle' || before.phase === 'finale')) tally().add('plays');
    if (!solved) return;
    this.speaker.cheer();
    tally().add('levels won');
    if (stars.length === this.setup.levels.length && stars.every(Boolean))
      tally().addWin(this.setup.levels, this.game.seconds);
  }

  private stage(visit: Visit, fresh: boolean): void {
    const { player } = this.page;
    this.staged = { ...sceneIn(visit), ...pick(player.scene, INSTALLATION) };
    player.store.setState({ scene: this.staged, ...(fresh && { dressing: dressingFor(visit.level) }) });
  }
}
