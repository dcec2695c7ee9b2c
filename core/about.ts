import manifest from '../package.json' with { type: 'json' };
import { message, type Message } from './language/message';

export const VERSION: string = manifest.version;

const PAPER_CITATION =
  'Luchian, H., Paechter, B., Radulescu, V. and Luchian, S. (1999) Two evolutionary approaches to cross-clustering problems. Proceedings of the 1999 Congress on Evolutionary Computation. IEEE.';

export function citation(version: string = VERSION): Message {
  return message('about-citation', { version, paper: PAPER_CITATION });
}
