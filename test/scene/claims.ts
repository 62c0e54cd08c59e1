// Each sentence that the headline can give, and what makes it true. Steady figures come from the oracle's matrices,
// and figures in time from the waves that are drawn, which are checked against ngspice.
import Complex from 'complex.js';
import { loadHistoryAt } from '../../src/physics/history';
import { byMatrices, wavelengthOf } from '../physics/oracle';

/** A hair off every exact short and open, where the oracle's matrices have no answer. */
function eased(chain) {
  const parts = chain.parts.map((part) =>
    part.kind === 'lumped'
      ? { ...part, value: part.value || 1e-24 }
      : { ...part, metres: part.metres + 1e-8 },
  );
  return { ...chain, parts };
}
const solved = (chain, changes = {}) => byMatrices(eased({ ...chain, ...changes }));

export function factsAbout(analysis, time) {
  const { chain, history, cables } = analysis;
  const periods = (metres) => metres / wavelengthOf(chain);
  const now = Math.min(time, history?.periods ?? 0);
  const moments = (from, to) =>
    Array.from({ length: Math.ceil(64 * (to - from)) + 1 }, (_, n) => Math.min(to, from + n / 64));
  /** The largest backward wave that has left a cable's far end so far, in EMFs. */
  const echoOn = ({ name }) =>
    Math.max(...moments(0, now).map((at) => Math.abs(analysis.wavesAt(name, 1, at).backward.re))) / chain.emf;
  const slowed = (z) => (typeof z === 'string' ? z : { re: z.re, im: z.im * (z.im > 0 ? 1e-9 : 1e9) });
  const dc = () =>
    solved(chain, { f: 1e-9 * chain.f, load: slowed(chain.load), source: slowed(chain.source) });
  return { ...solved(chain), analysis, chain, history, cables, time, periods, echoOn, dc, moments };
}

const PREFIXES = { f: 1e-15, p: 1e-12, n: 1e-9, µ: 1e-6, m: 1e-3, '': 1, k: 1e3, M: 1e6, G: 1e9, T: 1e12 };
function amount(text) {
  const [, digits, prefix] = /^(\S+) (.?).$/.exec(text.replaceAll('−', '-'))!;
  return Number(digits) * PREFIXES[prefix];
}
const near = (text, value, least = 0) => Math.abs(amount(text) - value) <= 0.006 * Math.abs(value) + least;
function isShare(text, share) {
  if (text === 'all') return share > 0.999;
  return Math.abs(parseFloat(text) - 100 * share) < (text.includes('.') ? 0.06 : 0.51);
}
const isVswr = (text, vswr) => (text === '∞' ? vswr > 1e5 : Math.abs(1 / Number(text) - 1 / vswr) < 0.006);
const SHARE = '(all|All|[\\d.]+)(?:% of)?';
const isMatchedSource = ({ chain }) => chain.source.re === chain.z0 && chain.source.im === 0;
const resistanceOf = ({ load }) => load.re ?? 0;
const hasRested = ({ analysis, history, cables, time }, size) =>
  cables.every(({ name }) =>
    Object.values<any>(analysis.wavesAt(name, 0.5, Math.min(time, history.periods))).every(
      (wave) => wave.abs() < size,
    ),
  );

/** What is turned away at the junction: against Z0, or for an L section against the generator that it sees. */
function mismatch({ chain, analysis }, parts = chain.parts) {
  const { gamma } = solved(chain, { parts });
  if (analysis.scene.network !== 'l-section' || chain.source.re === 0) return gamma.abs() ** 2;
  const behind = solved(chain, { parts: [{ kind: 'line', metres: chain.input }], load: chain.source }).gamma;
  return (
    gamma
      .sub(behind.conjugate())
      .div(Complex.ONE.sub(gamma.mul(behind)))
      .abs() ** 2
  );
}
const allowed = ({ analysis: { scene } }) =>
  scene.network === 'multi-section' && scene.response === 'ripple' ? 0.0026 : 0.0006;

/** Each stated figure is the nearest design's, and making those changes alone gives a match. */
function followsAdvice(facts, sentence) {
  const { chain, analysis } = facts;
  const names = analysis.kind.names(chain.parts, analysis.scene);
  const parts = structuredClone(chain.parts);
  let index;
  const isRight = sentence.split(' and ').every((clause) => {
    const named = names.findIndex((name) => clause.toLowerCase().replace(/^the /, '').startsWith(`${name} `));
    index = named < 0 ? index : named;
    const [part, wanted] = [parts[index], analysis.nearest.parts[index] ?? { metres: 0 }];
    const [, length, way] = /(\S+ .?m) too (long|short)/.exec(clause) ?? [];
    if (length) {
      const excess = (part.metres - wanted.metres) * (way === 'long' ? 1 : -1);
      part.metres = wanted.metres;
      return Math.abs(amount(length) - excess) < 0.051 * excess;
    }
    const fields = { lumped: ['value'], taper: ['z0', 'farZ0'] }[part.kind] ?? ['z0'];
    const figures = clause.match(/[\d.]+ .?[ΩHF]/g);
    return fields.every((field, k) => near(figures[k], (part[field] = wanted[field]) ?? chain.z0));
  });
  return isRight && mismatch(facts, parts) < allowed(facts);
}

/** A wavefront cannot tell a cable from one so lossy that nothing returns. */
function firstReflection({ chain }) {
  const parts = chain.parts.map((part) =>
    part.kind === 'lumped' ? part : { ...part, kind: part.kind === 'stub' ? 'stub' : 'line', metres: 1 },
  );
  return solved(chain, { parts, loss: 80 }).gamma;
}

const lastCable = ({ cables }) => cables.findLast(({ kind }) => kind !== 'stub');
const echoingStubs = (facts) =>
  facts.cables.filter((cable) => cable.kind === 'stub' && facts.echoOn(cable) > 1e-5);
const steady = (pattern) => new RegExp(`^(?:Settled: |Matched: )?${pattern}$`, 'i');

export const CLAIMS: [RegExp, (facts: any, ...figures: any[]) => boolean][] = [
  [steady('nothing comes back'), ({ gamma }) => gamma.abs() ** 2 < 0.0006],
  [steady('a conjugate match'), (facts) => mismatch(facts) < 0.0006],
  [
    steady(`${SHARE} the power comes back`),
    (facts, share) => isMatchedSource(facts) && isShare(share.toLowerCase(), facts.power.returned),
  ],
  [
    steady('([\\d.]+)% comes back, ([\\d.]+)% is lost, ([\\d.]+)% arrives'),
    ({ power }, back, lost, load) =>
      isShare(back, power.returned) && isShare(lost, power.lost) && isShare(load, power.load),
  ],
  [
    steady(`the junction sends back ${SHARE} the power`),
    ({ gamma }, share) => isShare(share, gamma.abs() ** 2),
  ],
  [
    steady(`the load gets ${SHARE} the (?:available power|power that this generator has to give\\.)`),
    ({ power }, share) => isShare(share, power.load),
  ],
  [
    /^No steady state$|^Nothing damps this resonance/,
    ({ chain, sourceVswr }) => chain.source.re === 0 && sourceVswr > 1e5,
  ],
  [
    new RegExp(`^${SHARE} the power reaches the load`),
    ({ power }, share) => isShare(share.toLowerCase(), power.load),
  ],
  [/^The load has (.*) across it/, ({ loadVolts }, volts) => near(volts, loadVolts.abs())],
  [/^The load equals Z0/, ({ chain }) => chain.load.re === chain.z0 && chain.load.im === 0],
  [/^This load absorbs nothing/, ({ chain }) => resistanceOf(chain) === 0],
  [
    /^(With no stub, t|T)he (?:input’s VSWR is (\S+)|VSWR is (\S+) at the junction and (\S+) at the generator)\.$/,
    ({ vswr, sourceVswr, chain }, opening, both, junction = both, generator = both) =>
      isVswr(junction, vswr) &&
      isVswr(generator, sourceVswr) &&
      (opening === 'T' || chain.parts.length === 1),
  ],
  [/^(.* (?:too long|too short|should be|should run).*)\.$/, followsAdvice],
  [
    /^A match needs (.*)\.$/,
    (facts, label) =>
      label === facts.analysis.nearest.label &&
      mismatch(facts, facts.analysis.nearest.parts) < allowed(facts),
  ],
  [
    /^As designed/,
    ({ analysis: { scene }, gamma }) => scene.sections % 2 === 0 && gamma.abs() < 1.01 * scene.ripple,
  ],
  [
    /^No match: g at the nearer stub is over (\S+)\./,
    ({ chain }, limit) => {
      const { gamma } = solved(chain, { parts: chain.parts.slice(3) });
      return Complex.ONE.sub(gamma).div(gamma.add(1)).re > 0.995 * limit;
    },
  ],
  [/^No .* (?:match|matches) this load\.$/, ({ analysis }) => analysis.designs.length === 0],

  [
    /^A pulse leaves|^The generator switches on|^The switch closes|^Nothing ahead|^So far the battery sees only the cable’s 50 Ω/,
    ({ time, chain, periods }) => time < periods(chain.input),
  ],
  [
    /^A step of (.*) sets off/,
    ({ analysis }, volts) => {
      const long = { ...analysis.chain, parts: [], load: { re: 50, im: 0 }, loss: 0 };
      return near(volts, byMatrices(long).loadVolts.abs());
    },
  ],
  [
    /^The (?:junction|load) sends (a third|it all|[\d.]+)(?:% of the volts)? straight back/,
    (facts, words) => {
      const size = { 'a third': 1 / 3, 'it all': 1 }[words] ?? words / 100;
      const { re, im } = firstReflection(facts);
      return facts.time >= facts.periods(facts.chain.input) && Math.hypot(Math.abs(re) - size, im) < 0.006;
    },
  ],
  [
    /^It returns (upside down|the same way up)/,
    (facts, way) => firstReflection(facts).re < 0 === (way === 'upside down'),
  ],
  [
    /^The wave runs on|^No echo to speak of|^It left no echo/,
    (facts) => facts.cables.every((cable) => facts.echoOn(cable) < 0.02),
  ],
  [
    /^Only a small echo/,
    ({ analysis, history, moments }) => {
      const waves = moments(0, history.periods).map((at) => analysis.wavesAt('input', 1, at));
      const largest = (name) => Math.max(...waves.map((pair) => Math.abs(pair[name].re)));
      return largest('backward') < 0.11 * largest('forward');
    },
  ],
  [
    /^Echoes bounce off both ends/,
    (facts) =>
      !isMatchedSource(facts) &&
      facts.echoOn(lastCable(facts)) > 1e-5 &&
      facts.time >= 2 * facts.periods(facts.chain.input),
  ],
  [/^Part of the wave turns back/, (facts) => facts.cables.some((cable) => facts.echoOn(cable) > 1e-5)],
  [
    /^Echoes return from (the load|the far end)?(?: and )?(the stubs|the stub|a stub)?$/,
    (facts, end, stubs) =>
      (!end || facts.echoOn(lastCable(facts)) > 1e-5) &&
      (end !== 'the load' || facts.chain.load.re !== lastCable(facts).farZ0 || facts.chain.load.im !== 0) &&
      echoingStubs(facts).length >= (stubs ? 1 + Number(stubs === 'the stubs') : 0),
  ],
  [
    /^The stub’s (?:(open) end keeps|(short) flips) the sign/,
    (facts, open, short) =>
      echoingStubs(facts).some(({ part }) => facts.chain.parts[part].end === (open ?? short)),
  ],
  [/^The matched generator absorbs/, isMatchedSource],
  [/^The generator is not matched/, (facts) => !isMatchedSource(facts)],
  [
    /^Just now the junction sends back ([\d.]+)%/,
    ({ analysis, time, moments }, share) =>
      moments(Math.floor(4 * time) / 4, time).some((at) => {
        const { forward, backward } = analysis.wavesAt('input', 1, at);
        return isShare(share, (backward.abs() / forward.abs()) ** 2);
      }),
  ],
  [
    /^At DC the load would have (.*)\.$/,
    ({ dc, chain }, volts) => near(volts, dc().loadVolts.re, 1e-3 * chain.emf),
  ],
  [
    /^Settled: (.*) across the load/,
    ({ history, chain, time }, volts) => {
      const { forward, backward } = loadHistoryAt(history, time);
      return near(volts, forward.re + backward.re, 2e-3 * chain.emf);
    },
  ],
  [
    /^It carries (.*)\.$/,
    ({ history, chain, time }, amperes) => {
      const { forward, backward } = loadHistoryAt(history, time);
      return near(amperes, (forward.re - backward.re) / chain.z0, (2e-3 * chain.emf) / chain.z0);
    },
  ],
  [/^Nothing limits the current/, ({ chain }) => chain.source.re === 0 && chain.loss * chain.input < 1e-9],
  [
    /^The echoes have died away|^Nothing is left|^The pulse has gone/,
    (facts) => hasRested(facts, 0.01 * facts.chain.emf),
  ],
  [
    /^Not settled after|^The simulation stops here/,
    ({ time, history }) => time >= history.periods && history.settledAt === null,
  ],
];
