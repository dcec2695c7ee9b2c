// Edits and saves a project until it is killed, and says after each step what a window would show as saved.
import { writeSync } from 'node:fs';
import { join } from 'node:path';
import { OpenProject } from '../../projects/store/open-project';
import { randomEdit } from '../support/edits';
import { SAVE_EVERY, scenario } from './scenario';

const [folder, seed] = process.argv.slice(2);
const { project, random } = scenario(Number(seed));
const opened = OpenProject.untitled(project, join(folder, 'unsaved'), true);

for (let edits = 0; edits < 10_000; edits++) {
  if (opened.problem) throw new Error(opened.problem.message);
  writeSync(1, `${JSON.stringify({ edits, path: opened.path ?? opened.sparePath })}\n`);
  if (edits % SAVE_EVERY === SAVE_EVERY - 1) opened.saveAs(join(folder, `after-${edits}.petrie`));
  opened.edit(randomEdit(opened.project, random));
}
