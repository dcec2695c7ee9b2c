// A project made from a find list of 200,000 lines, without the window. Run by `npm run bench`; it prints and asserts nothing.
import { RESOURCES } from '../../build/paths';
import { chooseTable } from '../../core/edits/choices/table';
import { correctLines } from '../../core/edits/records/find-lines';
import { revision } from '../../core/edits/revision/revise';
import { asAnalyzed } from '../../core/tabulation/as-analyzed';
import { ProjectFile, createProjectFile } from '../../projects/store/project-file';
import { columnOf } from '../support/find-list';
import { importTown, writeTown } from './large-list';
import { files, printRow, timed } from './measure';

process.env.PETRIE_RESOURCES = RESOURCES;

const [list, path] = [writeTown(files), files.path('town.petrie')];
const open = () => {
  const file = new ProjectFile(path);
  return { file, project: asAnalyzed(file.project) };
};

printRow('Find list of 200,000 lines', 'Time', 'Processor');
const imported = await timed('Import', () => importTown(list));
await timed('Write the project', () => createProjectFile(path, imported));
const opened = await timed('Open', open);
const column = (name) => columnOf(imported, name);
for (const [name, edit] of Object.entries({
  'Weigh instead of counting': (p) => chooseTable(p, { measure: column('Weight') }),
  'Cross fabric with form': (p) => chooseTable(p, { attributesBy: [column('Fabric'), column('Form')] }),
  'Group contexts by feature': (p) => chooseTable(p, { objectsBy: column('Feature') }),
  'Leave out residual lines': (p) => chooseTable(p, { skipped: [{ id: column('Residual'), values: ['yes'] }] }),
  'Correct a line': (p) => correctLines(p, [p.findLines[9]], column('Count'), '77'),
})) {
  await timed(`${name}, and save`, () => {
    const made = revision(opened.project, edit(opened.project));
    opened.project = asAnalyzed(made.records);
    opened.file.save(made.edit.commands);
  });
}
await timed('Open with those choices', open);
files.remove();
