import { Random } from '../../core/math/random';
import { plantCemetery, plantedProject } from '../../core/planted';
import { listProject, townRows } from '../support/find-list';

/** The writer and the checker make the same edits from the same seed. Every other project has a find list. */
export function scenario(seed) {
  const project =
    seed % 2 === 0
      ? listProject(townRows({ features: 100, linesEach: 8, seed }))
      : plantedProject(plantCemetery({ objects: 300, attributes: 80, finds: 8, width: 0.1, seed }));
  return { project, random: new Random(seed) };
}

/** A step makes up to so many edits without waiting. */
export const AT_ONCE = 3;

/** After this many steps, the project is saved under a new name. */
export const SAVE_EVERY = 8;
