// Edits and saves a project until it is killed, and says after each step what a window would show as saved.
import { writeSync } from 'node:fs';
import { join } from 'node:path';
import { OpenProject } from '../../projects/store/open-project';
import { randomEdit } from '../support/edits';
import { surroundings } from '../support/keepers';
import { AT_ONCE, SAVE_EVERY, scenario } from './scenario';

async function write(folder, seed) {
  const { project, random } = scenario(Number(seed));
  const opened = OpenProject.untitled(project, surroundings(join(folder, 'unsaved')), true);
  for (let step = 1; step < 10_000; step++) {
    await opened.settled();
    if (opened.problem) throw new Error(opened.problem.message.code);
    writeSync(1, `${JSON.stringify({ edits: opened.edits, path: opened.path ?? opened.sparePath })}\n`);
    const saving = step % SAVE_EVERY === 0 && opened.saveAs(join(folder, `after-${opened.edits}.petrie`));
    // All but the first are one commit, unless they wait for the new file.
    for (let edit = 0; edit <= step % AT_ONCE; edit++) opened.edit(randomEdit(opened.project, random));
    await saving;
  }
}

void write(...process.argv.slice(2));
