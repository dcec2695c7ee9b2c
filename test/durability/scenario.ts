import { Random } from '../../core/math/random';
import { plantCemetery, plantedProject } from '../../core/planted';

/** The writer and the checker make the same edits from the same seed. */
export function scenario(seed) {
  return {
    project: plantedProject(plantCemetery({ objects: 300, attributes: 80, finds: 8, width: 0.1, seed })),
    random: new Random(seed),
  };
}

/** After this many edits, the project is saved under a new name. */
export const SAVE_EVERY = 8;
