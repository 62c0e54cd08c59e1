/** A tune for each programme, in semitones above the lowest note. Null is a rest. */
const TUNES = [
  [0, 4, 7, 4, 9, 7, 4, null, 2, 5, 9, 5, 7, 4, 0, null],
  [0, 7, 12, 7, 0, 7, 12, 16, 14, 12, 9, 7, 12, null, 12, null],
  [7, 4, 7, 9, 7, 4, 2, null, 4, 2, 4, 7, 4, 2, 0, null],
  [0, 0, 7, 7, 0, 0, 9, 9, 5, 4, 2, 7, 0, null, 12, null],
  [12, 9, 7, 9, 12, null, 7, null, 9, 7, 4, 2, 0, null, 0, null],
];
const FANFARE = [0, 4, 7, 12, 16, 19, 24];
const LOWEST_HERTZ = 262;
/** In seconds: a note of a tune, a note of the fanfare, and a change of loudness. */
const BEAT = 0.24;
const QUICK = 0.08;
const FADE = 0.12;
const LOUDNESS = { tune: 0.2, hiss: 0.05, touch: 0.12, fanfare: 0.18 };

function hissIn(context: AudioContext): GainNode {
  const buffer = context.createBuffer(1, context.sampleRate, context.sampleRate);
  buffer.getChannelData(0).forEach((_, at, samples) => (samples[at] = 2 * Math.random() - 1));
  const source = new AudioBufferSourceNode(context, { buffer, loop: true });
  const gain = new GainNode(context, { gain: 0 });
  source.connect(gain).connect(context.destination);
  source.start();
  return gain;
}

/** The exhibit's sound: a tune that comes out of the hiss as the picture clears. It is silent until it is woken. */
export class Speaker {
  private audio: { context: AudioContext; hiss: GainNode } | null = null;
  private beat = 0;

  /** A browser lets sound start only at a touch. */
  wake(): void {
    if (!this.audio && typeof AudioContext !== 'undefined') {
      const context = new AudioContext();
      this.audio = { context, hiss: hissIn(context) };
    }
    this.audio?.context.resume().catch(() => undefined);
  }

  close(): void {
    this.audio?.context.close().catch(() => undefined);
    this.audio = null;
  }

  /** Call it on every frame. `clarity` is from 0 to 1. */
  receive(programme: number, clarity: number): void {
    if (!this.audio) return;
    const { context, hiss } = this.audio;
    const beat = Math.floor(context.currentTime / BEAT) + 1;
    if (beat === this.beat) return;
    this.beat = beat;
    hiss.gain.setTargetAtTime(LOUDNESS.hiss * (1 - clarity), context.currentTime, FADE);
    const tune = TUNES[programme % TUNES.length];
    const note = tune[beat % tune.length];
    if (note !== null) this.sound(note, LOUDNESS.tune * clarity, beat * BEAT - context.currentTime);
  }

  /** `height` is from 0 at the foot of the screen to 1 at its top. */
  answer(height: number): void {
    this.sound(12 + FANFARE[Math.floor(height * 4)], LOUDNESS.touch, 0);
  }

  cheer(): void {
    FANFARE.forEach((note, index) => this.sound(note, LOUDNESS.fanfare, index * QUICK));
  }

  private sound(semitones: number, loudness: number, delay: number): void {
    if (!this.audio || this.audio.context.state !== 'running') return;
    const { context } = this.audio;
    const start = context.currentTime + delay;
    const tone = new OscillatorNode(context, {
      type: 'triangle',
      frequency: LOWEST_HERTZ * 2 ** (semitones / 12),
    });
    const envelope = new GainNode(context, { gain: 0 });
    envelope.gain.setTargetAtTime(loudness, start, 0.005).setTargetAtTime(0, start + QUICK / 2, QUICK);
    tone.connect(envelope).connect(context.destination);
    tone.start(start);
    tone.stop(start + 3 * BEAT);
  }
}
