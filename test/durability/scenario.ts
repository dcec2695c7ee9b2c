import { Random } from '../../core/math/random';
import { plantCemetery, plantedProject } from '../../core/planted';

/** The writer and the checker make the same edits from the same seed. */
export function scenario(seed) {
  return {
    project: plantedProject(plantCemetery({ objects: 300, attributes: 80, finds: 8, width: 0.1, seed })),
    random: new Random(seed),
  };
}

/** A step makes up to so many edits without waiting. */
export const AT_ONCE = 3;

/** After this many steps, the project is saved under a new name. */
export const SAVE_EVERY = 8;
