export const T = {
  priorFinds: 2,
  usual: 0.12,
  local: 0.5,
  band: 1,
  stray: 0.005,
  cap: 25,
  blur: 0.02,
  blurByDoubt: 0.2,
  strandPrior: 1,
  shares: [
    [0.02, 0.6],
    [0.15, 0.3],
    [0.5, 0.1],
  ],
};
