import { joinFields, likelyFields } from '../../core/edits/imports/join-fields';
import { guessLayout } from '../../core/edits/imports/match-rows';
import { revised } from '../../core/edits/revision/revise';
import { listed, message, quoted } from '../../core/language/message';
import { outputWords } from '../../core/language/words';
import type { Project } from '../../core/model/project';
import { Problem } from '../../core/problem';
import { letters } from '../../core/wording';
import { openSource } from '../../projects/import/1-file/open';
import { plainSheets } from '../../projects/import/plain-sheets';
import { printRemarks } from '../print';
import { MOST_LISTED, changeWarnings, naming } from './second-file';

async function joinedTo(project: Project, path: string): Promise<Project> {
  const source = await openSource(path);
  const words = outputWords(project);
  const layout = guessLayout(project.objects, plainSheets(source));
  const columns = likelyFields(project, layout, words);
  if (columns.length === 0) throw new Problem(message('command-fields-none'));
  const { matched, doubt, changes, edit } = joinFields(project, layout, columns, words);
  const names = listed(
    columns.map(({ name }) => quoted(name)),
    MOST_LISTED,
  );
  printRemarks({
    notes: [
      message('command-fields-joined', {
        names,
        matched,
        total: project.objects.length,
        column: letters(layout.labels),
      }),
    ],
    warnings: [...source.doubts.map((each) => each.message), ...(doubt ? [doubt] : []), ...changeWarnings(changes)],
  });
  return revised(project, edit);
}

/** `--fields`: the project with the columns of a second spreadsheet as fields. */
export function withFieldsFrom(project: Project, path: string): Promise<Project> {
  return naming('--fields', path, joinedTo(project, path));
}
