import Complex from 'complex.js';
import { mix } from '../../../../physics/arithmetic';
import type { Part } from '../../../../physics/chain';
import { wavelength } from '../../../../physics/network';
import { loadOf } from '../../../../physics/reflection';
import { designsOf } from '../../../../scene/networks';
import { changed, DEFAULT_SCENE, type Scene } from '../../../../scene/scene';
import { GOAL, placed, scoreOf, STOPS, sweepOf } from './level';
import type { Level, LevelName, Position, RingName } from './level';

type Random = () => number;

export const LAMBDA = wavelength(DEFAULT_SCENE);
/** In wavelengths: the cable from the transmitter to the antenna, and the longer one that hides a fault. */
export const RUN = 1.1;
export const BURIED_RUN = 2.5;
/** Some solution still wins with each length out by this many wavelengths. */
export const FINGER = 0.008;
/** How near to the fault a hole must be dug, in wavelengths. */
const SPADE_WIDTH = 0.07;
const FAULT_OHMS = 500;
/** An antenna out of tune has a reactance: this many ohms from one stop of its dial to the other. */
const DIAL_OHMS = 560;
/** The cable is raised by this share of the stage, so that the dial lies clear of its waves. */
const ROOM_FOR_DIAL = 0.1;
/** A level starts between these shares, and no ring at a stop gives more than the last. */
const START = { least: 0.12, most: 0.45 };
const MOST_AT_A_STOP = GOAL - 0.02;
const EDGE_STEPS = 40;

const MATCHED = { re: DEFAULT_SCENE.z0, im: 0 };
const ANYWHERE: Position = { antenna: 0, stub: STOPS.stub[0], line: STOPS.line[0], spade: STOPS.spade[0] };

const STAGED: Scene = {
  ...DEFAULT_SCENE,
  waves: ['forward', 'backward'],
  words: false,
  smith: false,
  instruments: [],
  azimuth: 0,
  elevation: 0,
};

/** One cable, and an antenna that is in tune with its dial at `tuned`. */
export function echoLevel(tuned: number, start: number): Level {
  return {
    name: 'echo',
    rings: ['antenna'],
    start: { ...ANYWHERE, antenna: start },
    solutions: [{ ...ANYWHERE, antenna: tuned }],
    stations: [1],
    sceneAt: ({ antenna }) => ({
      ...STAGED,
      input: RUN * LAMBDA,
      line: 0,
      end: 'none',
      'pan-y': ROOM_FOR_DIAL,
      load: { ...MATCHED, im: DIAL_OHMS * (antenna - tuned) },
    }),
  };
}

/** A bad joint in a buried cable. It is mended when the spade is over it. */
function faultLevel(random: Random): Level {
  const [first, last] = STOPS.spade;
  const fault = mix(first + 4 * SPADE_WIDTH, last - 3 * SPADE_WIDTH, random());
  const rest: Part = { kind: 'line', metres: (BURIED_RUN - fault) * LAMBDA, z0: null };
  const joint: Part = { kind: 'lumped', way: 'series', element: 'resistor', value: FAULT_OHMS };
  const cable = { ...STAGED, input: fault * LAMBDA, load: MATCHED };
  const broken = changed(cable, { parts: [joint, rest], drive: 'pulse' });
  const mended = changed(cable, { parts: [rest] });
  return {
    name: 'fault',
    rings: ['spade'],
    start: ANYWHERE,
    solutions: [{ ...ANYWHERE, spade: fault }],
    stations: [1],
    sceneAt: ({ spade }) => (Math.abs(spade - fault) <= SPADE_WIDTH ? mended : broken),
  };
}

const STUB_LEVELS = {
  stub: { vswr: [4.6, 5.6], rings: ['stub'], stations: [1] },
  both: { vswr: [3.2, 3.8], rings: ['stub', 'line'], stations: [1] },
  stations: { vswr: [2.7, 3.1], rings: ['stub', 'line'], stations: [1, 1.06] },
} as const;

const isBetweenStops = (position: Position): boolean =>
  (['line', 'stub'] as const).every(
    (ring) => placed(position, ring, position[ring])[ring] === position[ring],
  );

/** Where the rings match `load` at `ratio` times the scene's frequency. Matches repeat every half wave. */
function matchesFor(load: Scene['load'], ratio: number): Position[] {
  const matches = designsOf({ ...STAGED, load }).designs.flatMap(({ parts }) => {
    const [stub, line] = parts.map((part) => ('metres' in part ? part.metres / LAMBDA : 0));
    return [line, line + 0.5].map((each) => ({ ...ANYWHERE, line: each / ratio, stub: stub / ratio }));
  });
  return matches.filter(isBetweenStops);
}

function stubLevel(name: keyof typeof STUB_LEVELS, random: Random): Level {
  const { vswr, rings, stations } = STUB_LEVELS[name];
  const ratio = mix(vswr[0], vswr[1], random());
  const gamma = new Complex({ abs: (ratio - 1) / (ratio + 1), arg: 2 * Math.PI * random() });
  const load = loadOf(gamma, STAGED.z0);
  // A match half way between two stations serves both best.
  const matches = matchesFor(load, (stations[0] + stations[stations.length - 1]) / 2);
  const anywhere = (ring: RingName): number => mix(STOPS[ring][0], STOPS[ring][1], mix(0.1, 0.9, random()));
  const fixed = rings.length === 1 ? matches[Math.floor(random() * matches.length)] : undefined;
  const level: Level = {
    name,
    rings,
    start: { ...ANYWHERE, line: fixed?.line ?? anywhere('line'), stub: anywhere('stub') },
    solutions: fixed ? [fixed] : matches,
    stations,
    sceneAt: ({ line, stub }) => ({
      ...STAGED,
      load,
      input: (RUN - line) * LAMBDA,
      line: line * LAMBDA,
      stub: stub * LAMBDA,
    }),
  };
  return { ...level, solutions: level.solutions.filter((match) => scoreOf(level, match) >= GOAL) };
}

function forgives(level: Level, solution: Position): boolean {
  const slips = level.rings.reduce(
    (positions, ring) =>
      positions.flatMap((each) => [-FINGER, FINGER].map((slip) => placed(each, ring, each[ring] + slip))),
    [solution],
  );
  return slips.every((position) => scoreOf(level, position) >= GOAL);
}

/** Every position with one ring at a stop, wherever the other is. */
function edgesOf({ rings, start }: Level): Position[] {
  return rings.flatMap((ring) => {
    const other = rings.find((each) => each !== ring);
    const stopped = sweepOf(start, ring, 1);
    return other ? stopped.flatMap((position) => sweepOf(position, other, EDGE_STEPS)) : stopped;
  });
}

/** With two rings, one alone must not be enough. With two stations, pleasing the first need not be. */
function teaches(level: Level): boolean {
  const { rings, start, stations } = level;
  const loses = (position: Position): boolean => scoreOf(level, position) < MOST_AT_A_STOP;
  if (rings.length === 1) return true;
  if (!rings.every((ring) => sweepOf(start, ring, EDGE_STEPS).every(loses))) return false;
  return stations.length === 1 || matchesFor(level.sceneAt(start).load, stations[0]).some(loses);
}

function isFair(level: Level): boolean {
  const score = scoreOf(level, level.start);
  return (
    score > START.least &&
    score < START.most &&
    level.solutions.some((solution) => forgives(level, solution)) &&
    teaches(level) &&
    edgesOf(level).every((position) => scoreOf(level, position) < MOST_AT_A_STOP)
  );
}

function drawLevel(name: LevelName, random: Random): Level {
  if (name === 'fault') return faultLevel(random);
  if (name === 'echo') return echoLevel(mix(0.15, 0.85, random()), mix(0.05, 0.95, random()));
  return stubLevel(name, random);
}

/** Draws levels until one starts plainly wrong, has a solution that a finger can hit, and is won at no stop. */
export function generateLevel(name: LevelName, random: Random): Level {
  for (;;) {
    const level = drawLevel(name, random);
    if (isFair(level)) return level;
  }
}
