import manifest from '../package.json' with { type: 'json' };

export const VERSION: string = manifest.version;

export const PAPER_CITATION =
  'Luchian, H., Paechter, B., Radulescu, V. and Luchian, S. (1999) Two evolutionary approaches to cross-clustering problems. IEEE.';

export function citation(version: string = VERSION): string {
  return `Petrie ${version}, software for archaeological seriation (MIT licence), after ${PAPER_CITATION}`;
}
