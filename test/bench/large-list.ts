import { projectFromImport } from '../../core/edits/imports/importing';
import { openSource } from '../../projects/import/1-file/open';
import { readTable, requireTable } from '../../projects/import/read-table';
import { townRows } from '../support/find-list';

/** 200,040 lines of 10,002 contexts. Returns the file's path. */
export const writeTown = (files) => files.write('town.csv', townRows({ features: 3334, linesEach: 20 }).join('\n'));

export async function importTown(path) {
  const long = { object: [0], attribute: [2], count: [4] };
  return projectFromImport('Town', requireTable(readTable(await openSource(path), { long })));
}
