// Corrections of the find list. The table follows them: see `revision`.
import { message } from '../../language/message';
import { idSource, type Project } from '../../model/project';
import { asCell, cleanLabel, unguardFormula } from '../../model/records/cell-text';
import {
  codedColumn,
  findLine,
  placeOfColumn,
  textsOf,
  type FindLine,
  type FindList,
} from '../../model/records/find-list';
import type { Id } from '../../model/records/table';
import { Problem } from '../../problem';
import { insert, ofRecords, remove, update, type Edit } from '../edit';

function requireList({ findList }: Project): FindList {
  if (!findList) throw new Error('The project has no find list');
  return findList;
}

export function withTexts(list: FindList, line: FindLine, texts: ReadonlyMap<Id, string>): FindLine {
  const before = textsOf(line);
  return findLine(
    line.id,
    list.columns.map(({ id }, place) => texts.get(id) ?? before[place] ?? ''),
  );
}

/** Writes one text into a column of some lines. */
export function correctLines(project: Project, lines: readonly FindLine[], column: Id, written: string): Edit {
  const [list, text] = [requireList(project), unguardFormula(cleanLabel(written))];
  if (list.measure.includes(column) && asCell(text, list.decimal) === undefined)
    throw new Problem(message('edit-not-a-cell', { text: message('quoted', { text }) }));
  const changed = lines
    .filter((line) => (textsOf(line)[placeOfColumn(list, column)] ?? '') !== text)
    .map((line) => withTexts(list, line, new Map([[column, text]])));
  return ofRecords({ label: message('choice-edit-lines'), commands: [update('findLines', changed)] });
}

/** All the lines that have a text in a column. */
export function linesWith(project: Project, column: Id, text: string): FindLine[] {
  const { values, codes } = codedColumn(requireList(project), project.findLines, column);
  const code = values.indexOf(text);
  return project.findLines.filter((_, at) => codes[at] === code);
}

export function addFindLines(
  project: Project,
  lines: readonly (readonly string[])[],
  index = project.findLines.length,
): Edit {
  const newId = idSource(project);
  const added = lines.map((texts) => findLine(newId(), texts));
  return ofRecords({ label: message('choice-edit-add-lines'), commands: [insert('findLines', added, index)] });
}

export function deleteFindLines(ids: Id[]): Edit {
  return ofRecords({ label: message('choice-edit-delete-lines'), commands: [remove('findLines', ids)] });
}
