import { expect, test } from 'vitest';
import { clicker, frameRate, recordings, reportOf, sight, touch } from '../../src/app/modes/check/findings';

test('the frame rate is each scene’s median, and one slow scene makes it poor', () => {
  const smooth = { name: 'waves', gaps: [16.7, 16.7, 400] };
  expect(frameRate([smooth, { name: 'pulse', gaps: [33.3] }])).toMatchObject({
    good: true,
    text: 'Frames a second at full quality: waves 60, pulse 30.',
  });
  const slow = frameRate([smooth, { name: 'pulse', gaps: [100, 100] }]);
  expect(slow).toMatchObject({ good: false, text: expect.stringMatching(/pulse 10\. That is slow/) });
  expect(frameRate([{ name: 'waves', gaps: [] }]).text).toContain('Too few frames');
});

test('a clicker is good once it has gone both ways, and a strange key is named until then', () => {
  expect(clicker(new Set(), null)).toMatchObject({ good: null, text: 'Press forward, then back.' });
  expect(clicker(new Set(['forward']), 'MediaTrackPrevious')).toMatchObject({
    good: false,
    text: 'Working: forward. Press back. It sent “MediaTrackPrevious”, which turns no page.',
  });
  expect(clicker(new Set(['back', 'forward']), 'x')).toMatchObject({ good: true });
});

test('recording says which formats work, and what becomes of their sound', () => {
  const opus = { format: 'MP4', codec: 'H.264', sound: { safe: false, advice: 'It gets Opus.' } };
  const none = { format: 'WebM', codec: null, sound: null };
  expect(recordings([opus, none], 643).text).toBe(
    'MP4 works (H.264). It gets Opus. No WebM. A live take may last 10:43.',
  );
  expect(recordings([none], 643)).toMatchObject({ good: false, text: expect.not.stringContaining('take') });
});

test('the report never calls good what was not tried', () => {
  const findings = [sight('Edges', null), sight('Contrast', false), touch({ pixels: 30, palm: false }, 5)];
  expect(reportOf(findings, ['Window: 800 × 600']).split('\n')).toEqual([
    'Stubwave room check',
    expect.stringMatching(/^Edges \(untried\)/),
    expect.stringMatching(/^Contrast \(poor\).*light theme/),
    'Touch (good): A finger works.',
    'Window: 800 × 600',
  ]);
});
