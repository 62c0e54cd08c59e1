// What a release has written must open, whole, in every later one. Add cases here, and never change one.
import { expect, test } from 'vitest';
import { readLesson } from '../../src/scene/lesson/read';
import { readLink } from '../../src/scene/link';
import { sceneFrom } from '../../src/scene/scene';

test('a link of 0.1 with every key opens whole', () => {
  const link =
    '#f=610MHz&z0=75&line-z0=60&stub-z0=90&vf=0.66&loss=0.5&load=300-250j&input=0.4&line=0.1&stub=0.2&end=short' +
    '&drive=pulse&quantity=current&waves=total,backward&cables=input,stub&helix=1&smith=off&grid=both' +
    '&instruments=scope,map&enlarge=map&probe=stub&probe-at=0.25&azimuth=-20&elevation=10&zoom=2&theme=light' +
    '&speed=1&time=3&paused=on&repeat=on&mode=present&lesson=design&step=2&quality=full&idle=90';
  // prettier-ignore
  expect(sceneFrom(readLink(link))).toMatchObject({
    f: 6.1e8, z0: 75, 'line-z0': 60, 'stub-z0': 90, vf: 0.66, loss: 0.5, load: { re: 300, im: -250 },
    input: 0.4, line: 0.1, stub: 0.2, end: 'short', drive: 'pulse', quantity: 'current',
    waves: ['total', 'backward'], cables: ['input', 'stub'], helix: 1, smith: false, grid: 'both',
    instruments: ['scope', 'map'], enlarge: 'map', probe: 'stub', 'probe-at': 0.25,
    azimuth: -20, elevation: 10, zoom: 2, theme: 'light', speed: 1, time: 3, paused: true, repeat: true,
    mode: 'present', lesson: 'design', step: 2, quality: 'full', idle: 90,
  });
});

test('a lesson of version 1 opens whole', () => {
  const file = `{
    "version": 1, "title": "Mine",
    "steps": [
      { "caption": "One", "notes": "Ask", "set": { "f": "100MHz", "stub": "0.5" }, "measurement": "a.s1p", "move": 2, "hold": 3 },
      { "caption": "Two", "set": { "load": "75", "drive": "pulse", "time": 2 } }
    ],
    "measurements": [{ "name": "a.s1p", "reference": 50, "f": [1e8], "re": [0.5], "im": [0] }]
  }`;
  expect(readLesson(file, 'mine.json')).toMatchObject({
    title: 'Mine',
    steps: [
      {
        caption: 'One',
        notes: 'Ask',
        move: 2,
        hold: 3,
        scene: { f: 1e8, stub: 0.5, load: { re: 150, im: 0 } },
      },
      {
        caption: 'Two',
        move: 1.5,
        hold: 6,
        cue: 2,
        scene: { f: 1e8, stub: 0.5, load: { re: 75, im: 0 }, measured: null },
      },
    ],
  });
});

test('links of 0.2 with every key that it added open whole', () => {
  const opened = (link) => sceneFrom(readLink(link));
  const view =
    '#fields=charge,energy&fork=on&shorten=off&pan-x=0.5&pan-y=-1&aim=stub&highlight=stub,backward&words=off' +
    '&targets=off&chart=paper&textbook=on&strokes=4&chart-zoom=3&chart-x=0.2&chart-y=-0.1&sweep=return-loss' +
    '&waveform-at=load&answers=off&advice=off&mode=practice&seed=7&problem=3&topic=fault';
  // prettier-ignore
  expect(opened(view)).toMatchObject({
    fields: ['charge', 'energy'], fork: 1, shorten: false, 'pan-x': 0.5, 'pan-y': -1, aim: 'stub',
    highlight: ['stub', 'backward'], words: false, targets: 0, chart: 'paper', textbook: 1, strokes: 4,
    'chart-zoom': 3, 'chart-x': 0.2, 'chart-y': -0.1, sweep: 'return-loss', 'waveform-at': ['load'],
    answers: false, advice: false, mode: 'practice', seed: 7, problem: 3, topic: 'fault',
  });
  // prettier-ignore
  expect(opened('#network=multi-section&sections=4&response=ripple&ripple=0.1&load=100&span=400_to_600MHz&limit=1.5'))
    .toMatchObject({ network: 'multi-section', sections: 4, response: 'ripple', ripple: 0.1, span: [4e8, 6e8], limit: 0.2 });
  expect(opened('#network=double-stub&spacing=0.2').spacing).toBe(0.2);
  expect(opened('#drive=step&source=25&emf=12&parts=line_0.3_75Ω;shunt_2pF')).toMatchObject({
    drive: 'step',
    source: { re: 25, im: 0 },
    emf: 12,
    parts: [
      { metres: 0.3, z0: 75 },
      { way: 'shunt', element: 'capacitor', value: 2e-12 },
    ],
  });
});

test('a lesson of version 2 opens whole', () => {
  const credits = { author: 'The author', institution: 'The college', logo: 'data:image/png;base64,AAAA' };
  const asking = [
    {
      question: { kind: 'choice', choices: ['Yes', 'No'], answer: 'B' },
      audio: 'data:audio/wav;base64,AAAA',
    },
    { question: { kind: 'number', answer: 70.7, tolerance: 1, unit: 'Ω' } },
    { question: { kind: 'match', vswr: 1.2 } },
    {},
  ];
  const steps = asking.map((step) => ({ caption: 'Z_0', ...step }));
  const file = JSON.stringify({ version: 2, title: 'Mine', ...credits, steps });
  expect(readLesson(file, 'mine.json')).toMatchObject({
    ...credits,
    steps: steps.map((step) => ({ ...step, caption: 'Z₀' })),
  });
});
