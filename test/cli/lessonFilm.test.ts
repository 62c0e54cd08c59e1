import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { beforeAll, describe, expect, test } from 'vitest';
import { browserPath } from '../browser/browser';
import { refusal, scratchFolder, stubwave, succeeding } from '../command';
import { decode, NO_DECODER, probe } from '../decoder';
import { beepsAndFlips, embedded, flippingSteps, wav } from '../sounds';

const file = scratchFolder();
const NO_PDF_READER = !process.env.CI && spawnSync('pdftotext', ['-v']).status !== 0;
const TINY = ['--size', '180x180'];
beforeAll(async () => void (process.env.STUBWAVE_BROWSER = await browserPath()));

const lessonFile = (lesson) =>
  file('lesson.json', JSON.stringify({ version: 2, title: 'Échos <b>', ...lesson }));

function logoIn(colour) {
  const png = new PNG({ width: 8, height: 8 });
  png.data.fill(Buffer.from([...colour, 255]));
  file('logo.png', PNG.sync.write(png));
  return 'logo.png';
}

describe.skipIf(NO_DECODER)('by an outside decoder', () => {
  test.each(['mp4', 'webm'])(
    'in %s, each step’s sound starts on the frame that its picture does',
    (ending) => {
      file('one.wav', wav(0.43, { rate: 22050, channels: 2 }));
      execFileSync('ffmpeg', ['-v', 'error', '-y', '-i', file('one.wav'), file('two.flac')]);
      const steps = flippingSteps(['one.wav', 'two.flac', embedded(wav(0.35)), 'one.wav']);
      const out = file(`narrated.${ending}`);
      const { status, stderr } = stubwave([
        'render',
        lessonFile({ steps }),
        ...TINY,
        '--fps',
        '10',
        '--out',
        out,
      ]);
      expect(status, stderr).toBe(0);
      const { beeps, flips } = beepsAndFlips(out);
      expect(beeps).toEqual([0, 0.43, 0.86, 1.21].map((seconds) => expect.closeTo(seconds, 1.6)));
      expect(flips).toEqual([0, 0.5, 0.9, 1.3]);
      expect(readFileSync(file('narrated.vtt'), 'utf8')).toContain('00:00:00.860 --> 00:00:01.210\nStep 3');
      expect(/some players are then silent/.test(stderr)).toBe(
        ending === 'mp4' && probe(out).sound === 'opus',
      );
    },
  );

  // A wrong matrix shifts a strong green by 15 or more, and a wrong range shifts the background.
  test.each(['mp4', 'webm'])('in %s, a logo and the background keep their colours', (ending) => {
    const green = [40, 220, 90];
    const out = file(`colours.${ending}`);
    const lesson = lessonFile({ steps: [{ caption: 'One' }], logo: logoIn(green) });
    succeeding(['render', lesson, ...TINY, '--seconds', '0.1', '--bitrate', '2000', '--out', out]);
    const frame = decode(out).at(-1)!;
    const isNear = (colour, at) =>
      colour.every((value, channel) => Math.abs(frame[at + channel] - value) < 6);
    expect(frame.filter((_, at) => at % 3 === 0 && isNear(green, at)).length).toBeGreaterThan(100);
    expect(isNear([11, 16, 32], 0)).toBe(true);
  });

  test('a credited lesson opens and closes on cards with its logo, and has chapters', () => {
    const steps = ['One. More', 'λ & two'].map((caption) => ({ caption, move: 0, hold: 1 }));
    const out = file('cards.mp4');
    const lesson = lessonFile({ steps, author: 'The author', logo: logoIn([255, 0, 0]) });
    expect(
      succeeding(['render', lesson, ...TINY, '--fps', '1', '--out', out])
        .trim()
        .split('\n'),
    ).toEqual(['cards.mp4', 'cards.vtt', 'cards.chapters.vtt'].map((name) => file(name)));
    expect(probe(out)).toMatchObject({
      title: 'Échos <b>',
      chapters: [
        [0, 'Échos <b>'],
        [4, 'One'],
        [5, 'λ & two'],
        [6, 'Credits'],
      ],
    });
    expect(readFileSync(file('cards.chapters.vtt'), 'utf8')).toContain(
      '00:00:05.000 --> 00:00:06.000\nλ &amp; two',
    );
    const red = (frame) =>
      frame.filter((value, at) => at % 3 === 0 && value > 220 && frame[at + 1] < 40).length;
    expect(decode(out).map((frame) => Number(red(frame) > 200))).toEqual([1, 1, 1, 1, 0, 0, 0, 1, 1, 1]);
  });
});

test('a sound that is none is refused by its step, before any frame is drawn', () => {
  const steps = [{ caption: '' }, { caption: '', audio: embedded(Buffer.from('only words')) }];
  expect(refusal(['render', lessonFile({ steps }), '--out', file('bad.mp4')])).toMatch(
    /^stubwave: step 2: audio: this is not a sound/,
  );
});

test('a PDF has each step’s picture and caption, two to a page, and no notes', (context) => {
  const steps = [1, 2, 3].map((step) => ({
    caption: `Caption <i>${step}</i>. ${'Long words. '.repeat(18)}`,
    notes: 'Private',
  }));
  const out = file('handout.pdf');
  succeeding([
    'render',
    lessonFile({ steps, author: 'The author', logo: logoIn([255, 0, 0]) }),
    '--out',
    out,
  ]);
  const pdf = readFileSync(out, 'latin1');
  expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(2);
  expect(pdf.match(/\/Width 1920/g)!.length).toBeGreaterThanOrEqual(3);
  context.skip(NO_PDF_READER, 'pdftotext is not installed');
  const text = execFileSync('pdftotext', [out, '-'], { encoding: 'utf8' });
  expect(text).toMatch(/Échos\s+<b>\s+The author[^]*1\.\s+Caption <i>1[^]*3\.\s+Caption <i>3/);
  expect(text).not.toContain('Private');
});
