// Dating 1,000 new objects against a chronology of 1,000. Run by `npm run bench`; it prints and asserts nothing.
import { dateNewFinds } from '../../core/edits/placing/dating';
import { keepNewFinds } from '../../core/edits/placing/keep';
import { datingWarnings } from '../../core/edits/placing/remarks';
import { interpret } from '../../core/interpretation/interpret';
import { requireRun } from '../../core/model/project';
import { plantCemetery, plantedProject } from '../../core/planted';
import { analyzed } from '../support/tables';
import { files, printRow, timed } from './measure';

const [OBJECTS, ATTRIBUTES] = [1000, 300];

/** The second half of a cemetery. A third of its types are spelled in another way, and one in twenty is mistyped. */
function newFinds(cells) {
  const nameOf = (column) => `${column % 20 === 1 ? 'Tpye ' : column % 3 === 0 ? 'TYPE' : 'Type '}${column + 1}`;
  return {
    fields: [],
    objects: Array.from({ length: OBJECTS }, (_, row) => ({ label: `New ${row + 1}`, fields: [], notes: '' })),
    attributes: Array.from({ length: ATTRIBUTES }, (_, at) => ({
      label: nameOf(at),
      category: '',
      notes: '',
      colour: null,
    })),
    cells: cells.flatMap(([row, column, value]) => (row < OBJECTS ? [] : [[row - OBJECTS, column, value]])),
    cellNotes: [],
  };
}

printRow('1,000 new objects against 1,000 × 300 (target: 1 s)', 'Time', 'Processor');
for (const [values, finds] of [
  ['presence', 8],
  ['counts', 60],
]) {
  const plan = {
    objects: 2 * OBJECTS,
    attributes: ATTRIBUTES,
    finds,
    width: 0.06,
    counts: values === 'counts',
    seed: 1,
  };
  const { cells } = plantCemetery(plan);
  const old = plantedProject({ ...plan, objects: OBJECTS, cells: cells.filter(([row]) => row < OBJECTS) });
  const [project, table] = [analyzed(old, { values }), newFinds(cells)];
  const dated = await timed(`Match and place, by ${values}, ${finds} pieces each`, () => {
    const placed = dateNewFinds(project, interpret(project, requireRun(project)), table);
    datingWarnings(placed);
    return placed;
  });
  await timed('Keep them as passive objects', () => keepNewFinds(dated));
}
files.remove();
