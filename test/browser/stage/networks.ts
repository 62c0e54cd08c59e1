// Networks for the oracle. Lengths are in wavelengths.

/** Loss, a mismatched generator, three values of Z0, both kinds of stub and a lumped part. */
export const MIXED = {
  source: 30,
  emf: 3,
  loss: 1.5,
  input: 0.6,
  parts: [
    { way: 'shunt', end: 'short', length: 0.37, z0: 70 },
    { length: 0.45, z0: 40 },
    { way: 'series', end: 'open', length: 0.31, z0: 50 },
    { way: 'shunt', pF: 3 },
    { length: 0.3, z0: 75 },
  ],
  load: [120, 60],
};

/** Every end of it reflects. */
export const BOUNCING = {
  source: 20,
  input: 0.9,
  parts: [
    { way: 'shunt', end: 'open', length: 0.43, z0: 70 },
    { length: 0.61, z0: 40 },
  ],
  load: [150, 0],
};

export const TAPERED = { input: 0.5, parts: [{ length: 0.9, z0: 50, farZ0: 200 }], load: [90, -40] };

export const LONG = { input: 19.3, parts: [{ length: 6.4, z0: 75 }], load: [30, 20] };

const SECTION = [
  { way: 'shunt', end: 'open', length: 0.46, z0: 90 },
  { length: 0.3, z0: 60 },
  { way: 'series', nH: 9 },
  { length: 0.25, z0: 45 },
];

export const LONG_CHAIN = { input: 0.5, parts: [SECTION, SECTION, SECTION, SECTION].flat(), load: [70, 10] };
