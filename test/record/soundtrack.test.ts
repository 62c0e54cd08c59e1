import { expect, test } from 'vitest';
import { measureSound } from '../../src/record/sound';
import { soundtrack } from '../../src/record/soundtrack';
import { beepsIn, wav } from '../sounds';

const blob = (bytes) => new Blob([bytes]);

async function mixed(clips, seconds) {
  const all = new Float32Array(Math.round(48000 * seconds));
  let written = 0;
  for await (const { first, samples } of soundtrack(clips, seconds)) {
    if (first !== written || samples.length > 48000) throw new Error(`a gap, or a long run, at ${first}`);
    all.set(samples, first);
    written += samples.length;
  }
  expect(written).toBe(all.length);
  return all;
}

test('over ten minutes, every sound starts within a millisecond of its step, whatever its rate', async () => {
  const kinds = [{ rate: 44100 }, { rate: 8000 }, { rate: 96000, channels: 2 }, { rate: 22050 }];
  const clips = Array.from({ length: 40 }, (_, index) => ({
    start: 15.0137 * index,
    file: blob(wav(0.31, kinds[index % 4])),
  }));
  expect(beepsIn(await mixed(clips, 600))).toEqual(clips.map(({ start }) => expect.closeTo(start, 2.7)));
});

test('a tone keeps its pitch and size through the change of rate, with no click between blocks', async () => {
  const samples = await mixed([{ start: 0, file: blob(wav(2, { beep: 2, channels: 2 })) }], 2);
  // The cubic runs two samples of the source late.
  const tone = (at) => 0.5 * Math.sin(2000 * Math.PI * (at / 48000 - 2 / 44100));
  const worst = samples
    .subarray(10)
    .reduce((most, value, at) => Math.max(most, Math.abs(value - tone(at + 10))), 0);
  expect(worst).toBeLessThan(0.001);
});

test('a film that is cut short cuts its sound short', async () => {
  const file = blob(wav(1));
  expect(
    beepsIn(
      await mixed(
        [
          { start: 0.2, file },
          { start: 1.5, file },
        ],
        0.7,
      ),
    ),
  ).toHaveLength(1);
});

test('a sound is measured, or refused with the cause', async () => {
  expect((await measureSound(blob(wav(1.25)))).seconds).toBeCloseTo(1.25, 4);
  await expect(measureSound(blob('not a sound at all'))).rejects.toThrow('use WAV, MP3');
  await expect(measureSound(blob(wav(0)))).rejects.toThrow(/empty|not a sound/);
  await expect(measureSound(blob(wav(602, { rate: 8000 })))).rejects.toThrow('may last 600 s');
});
