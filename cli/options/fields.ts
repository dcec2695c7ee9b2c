import { edited } from '../../core/edits/apply';
import { joinFields, likelyFields } from '../../core/edits/imports/join-fields';
import { guessLayout } from '../../core/edits/imports/match-rows';
import type { Project } from '../../core/model/project';
import { Problem } from '../../core/problem';
import { counted, formatCount, letters, listed, quoted } from '../../core/wording';
import { openSource } from '../../projects/import/1-file/open';
import { plainSheets } from '../../projects/import/plain-sheets';
import { printRemarks } from '../print';
import { MOST_LISTED, changeWarnings, naming } from './second-file';

async function joined(project: Project, path: string): Promise<Project> {
  const source = await openSource(path);
  const layout = guessLayout(project.objects, plainSheets(source));
  const columns = likelyFields(project, layout);
  if (columns.length === 0)
    throw new Problem('The file has no column besides the labels and the finds. Choose another.');
  const { matched, doubt, changes, edit } = joinFields(project, layout, columns);
  const names = listed(
    columns.map(({ name }) => quoted(name)),
    MOST_LISTED,
  );
  printRemarks({
    notes: [
      `Joined ${names} to ${formatCount(matched)} of ${counted(project.objects.length, 'object')}, by the labels in column ${letters(layout.labels)}.`,
    ],
    warnings: [...source.doubts.map(({ message }) => message), ...(doubt ? [doubt] : []), ...changeWarnings(changes)],
  });
  return edited(project, edit);
}

/** `--fields`: the project with the columns of a second spreadsheet as fields. */
export function withFieldsFrom(project: Project, path: string): Promise<Project> {
  return naming('--fields', path, joined(project, path));
}
