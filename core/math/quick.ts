// `Math.exp` and `Math.log` are calls out of JavaScript, which stall a hot loop. These look up a value close by
// and add a short series, which is good to 14 digits.

/** eˣ is tabulated for x up to `REACH` either side of 0, in this many steps a unit. */
const STEPS = 64;
const REACH = 32;
/** ln x is tabulated by the upper half of x as a 32-bit float, from 2⁻¹⁶ to 2³². An octave has 128 such keys. */
const FIRST_KEY = (127 - 16) * 128;
const KEYS = 48 * 128;

const powers = new Float64Array(2 * REACH * STEPS + 1).map((_, step) => Math.exp(step / STEPS - REACH));

export function quickExp(x: number): number {
  if (!(x > -REACH && x < REACH)) return Math.exp(x);
  const step = ((x + REACH) * STEPS + 0.5) | 0;
  const rest = x - (step / STEPS - REACH);
  const square = rest * rest;
  return powers[step] * (1 + rest + square * (1 / 2 + rest * (1 / 6) + square * (1 / 24 + rest * (1 / 120))));
}

const float = new Float32Array(1);
const floatBits = new Int32Array(float.buffer);
/** One over the number in the middle of each key's range, and that number's logarithm. */
const inverses = new Float64Array(KEYS).map((_, slot) => {
  floatBits[0] = ((FIRST_KEY + slot) << 16) | 0x8000;
  return 1 / float[0];
});
const logarithms = inverses.map((inverse) => -Math.log(inverse));

export function quickLog(x: number): number {
  float[0] = x;
  const slot = (floatBits[0] >> 16) - FIRST_KEY;
  if (slot < 0 || slot >= KEYS) return Math.log(x);
  const rest = x * inverses[slot] - 1;
  const square = rest * rest;
  return logarithms[slot] + rest + square * (-1 / 2 + rest * (1 / 3) + square * (-1 / 4 + rest * (1 / 5)));
}
