import { joinFields, likelyFields } from '../../core/edits/imports/join-fields';
import { guessJoin } from '../../core/edits/imports/join-keys';
import { revised } from '../../core/edits/revision/revise';
import { joined, listed, message, quoted } from '../../core/language/message';
import { outputWords } from '../../core/language/words';
import type { Project } from '../../core/model/project';
import { Problem } from '../../core/problem';
import { nameOfColumn } from '../../core/tabulation/losses';
import { applicable, letters } from '../../core/wording';
import { openSource } from '../../projects/import/1-file/open';
import { plainSheets } from '../../projects/import/plain-sheets';
import { printRemarks } from '../print';
import { MOST_LISTED, changeWarnings, naming } from './second-file';

async function joinedTo(project: Project, path: string): Promise<Project> {
  const source = await openSource(path);
  const words = outputWords(project);
  const layout = guessJoin(project, plainSheets(source));
  const columns = likelyFields(project, layout, words);
  if (columns.length === 0) throw new Problem(message('command-fields-none'));
  const { matched, total, reach, doubts, changes, edit } = joinFields(project, layout, columns, words);
  const names = listed(
    columns.map(({ name }) => quoted(name)),
    MOST_LISTED,
  );
  const values = { names, matched, total, column: letters(layout.labels) };
  const note =
    layout.through !== undefined
      ? message('level-fields-joined-through', { ...values, field: nameOfColumn(project, layout.through) })
      : message(reach ? 'level-fields-joined-recorded' : 'command-fields-joined', values);
  printRemarks({
    notes: [joined(applicable([note, reach]))],
    warnings: [...source.doubts.map((each) => each.message), ...doubts, ...changeWarnings(changes)],
  });
  return revised(project, edit);
}

/** `--fields`: the project with the columns of a second spreadsheet as fields. */
export function withFieldsFrom(project: Project, path: string): Promise<Project> {
  return naming('--fields', path, joinedTo(project, path));
}
