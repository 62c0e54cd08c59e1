import { expect, test } from 'vitest';
import { yuvConverter } from '../../src/record/yuv';

const flat = (colour) =>
  new Uint8ClampedArray(
    Array(4)
      .fill([...colour, 255])
      .flat(),
  );

test('one frame after another, the colour bars have BT.709’s published values', () => {
  const bars = [
    [
      [255, 255, 255],
      [235, 128, 128],
    ],
    [
      [255, 0, 0],
      [63, 102, 240],
    ],
    [
      [0, 255, 0],
      [173, 42, 26],
    ],
    [
      [0, 0, 255],
      [32, 240, 118],
    ],
    [
      [0, 0, 255],
      [32, 240, 118],
    ],
    [
      [0, 0, 0],
      [16, 128, 128],
    ],
  ];
  const convert = yuvConverter(2, 2);
  for (const [colour, [y, u, v]] of bars) expect([...convert(flat(colour))]).toEqual([y, y, y, y, u, v]);
});
