import { decode, decodeSound, probe } from './decoder';

/** A 16-bit WAV: a 1 kHz tone for its first `beep` seconds, and then silence. */
export function wav(seconds, { rate = 44100, channels = 1, beep = 0.1 } = {}) {
  const frames = Math.round(seconds * rate);
  const bytes = Buffer.alloc(44 + 2 * channels * frames);
  bytes.write('RIFF....WAVEfmt ', 'latin1');
  bytes.writeUInt32LE(bytes.length - 8, 4);
  bytes.writeUInt32LE(16, 16);
  bytes.writeUInt16LE(1, 20);
  bytes.writeUInt16LE(channels, 22);
  bytes.writeUInt32LE(rate, 24);
  bytes.writeUInt32LE(2 * channels * rate, 28);
  bytes.writeUInt16LE(2 * channels, 32);
  bytes.writeUInt16LE(16, 34);
  bytes.write('data', 36, 'latin1');
  bytes.writeUInt32LE(bytes.length - 44, 40);
  for (let at = 0; at < channels * Math.min(frames, beep * rate); at++) {
    const seconds = Math.floor(at / channels) / rate;
    bytes.writeInt16LE(Math.round(16384 * Math.sin(2000 * Math.PI * seconds)), 44 + 2 * at);
  }
  return bytes;
}

export const embedded = (bytes, type = 'audio/wav') => `data:${type};base64,${bytes.toString('base64')}`;

/** The seconds at which a beep begins, in 48 kHz samples. */
export function beepsIn(samples) {
  const starts: number[] = [];
  let last = -Infinity;
  samples.forEach((value, at) => {
    if (Math.abs(value) < 0.2) return;
    if (at - last > 2400) starts.push(at / 48000);
    last = at;
  });
  return starts;
}

/** Steps that each start with a beep, and flip between the dark theme and the light. */
export const flippingSteps = (sounds) =>
  sounds.map((audio, index) => ({
    caption: `Step ${index + 1}`,
    set: { theme: index % 2 ? 'light' : 'dark', smith: false, instruments: 'none' },
    audio,
    move: 0,
    hold: 0,
  }));

/** When ffmpeg hears each beep in a film of `flippingSteps`, and when it sees each flip. */
export function beepsAndFlips(path) {
  const [top, bottom] = probe(path).r_frame_rate.split('/');
  const light = decode(path).map((frame) => frame[0] > 128);
  const flips = light.flatMap((each, frame) => (each === light[frame - 1] ? [] : [(frame * bottom) / top]));
  return { beeps: beepsIn(decodeSound(path)), flips };
}
