// The options that say how the analysis makes its table of the records.
import type { Command } from 'commander';
import { changeAnalysis } from '../../core/edits/analyses/analysis';
import { chooseTable, type TableChoices } from '../../core/edits/choices/table';
import { mergeByCategory } from '../../core/edits/choices/typology';
import { importIgnored } from '../../core/edits/imports/import-ignored';
import { importTypology } from '../../core/edits/imports/import-typology';
import { revised } from '../../core/edits/revision/revise';
import { message } from '../../core/language/message';
import type { ImportDoubt, ListColumns, Remedy } from '../../core/model/files/imported';
import { analysisOf, recordsOf, type Project } from '../../core/model/project';
import { areSameIds } from '../../core/model/records/derived-lines';
import { labelSet, type Id } from '../../core/model/records/table';
import { Problem } from '../../core/problem';
import { unmergedAttributes } from '../../core/tabulation/as-analyzed';
import { fieldsAndColumns, nameOfColumn } from '../../core/tabulation/losses';
import { applicable } from '../../core/wording';
import { openSource } from '../../projects/import/1-file/open';
import { plainSheets } from '../../projects/import/plain-sheets';
import { printRemarks } from '../print';
import { columnCalled, measureCalled, requireList, skippedBy } from './list-columns';
import { collect, collectConditions } from './parsers';
import type { ScopeFlags } from './scope';
import { changeWarnings, naming } from './second-file';

export interface ChoiceFlags {
  fields?: string[];
  objectsBy?: string;
  attributesBy?: string[];
  measure?: string;
  skipLines?: string[];
  typology?: string;
  ignoreFinds?: string;
}

/** Names the table as it was imported, where no one column does. */
const RECORDED = 'recorded';

export function addChoiceOptions(command: Command): Command {
  return command
    .optionsGroup(`How the table is made ("${RECORDED}" as a name goes back to what was imported):`)
    .option('--fields <file>', 'join the columns of a second spreadsheet as fields, by label or by a field', collect)
    .option('--objects-by <name>', 'the field, or column of the find list, whose values are the objects')
    .option(
      '--attributes-by <name>',
      'the column of the find list whose values are the attributes; repeat it to cross columns; or "category"',
      collect,
    )
    .option('--measure <name>', 'the column of amounts, or "lines" to count the lines')
    .option(
      '--skip-lines <name=value>',
      'leave those lines of the find list out, once for each; no value means a blank',
      collectConditions('Write the column and its value as Residual=yes.'),
    )
    .option('--typology <file>', 'columns attribute,as: attributes with the same "as" are one in this analysis')
    .option('--ignore-finds <file>', 'columns object,attribute,reason: finds that this analysis leaves out');
}

/** A column of that very name outweighs the word. */
function isWord(project: Project, names: string[] | string | undefined, word: string): boolean {
  return (
    [names].flat().join('\n').toLowerCase() === word &&
    !fieldsAndColumns(project).some(({ label }) => label.toLowerCase() === word)
  );
}

/** The heading that stood above a plain table's labels. */
function labelHeading({ findList, lastReading }: Project): string | undefined {
  const [column, ...others] = lastReading?.options.labels ?? [];
  return findList || others.length > 0 || lastReading?.options.transpose ? undefined : lastReading?.headings[column];
}

function objectsCalled(project: Project, name: string): Id | null {
  if (applicable([RECORDED, labelHeading(project)]).some((word) => isWord(project, name, word.toLowerCase())))
    return null;
  const columns = fieldsAndColumns(project);
  if (!labelSet(columns).has(name) && !project.findList && labelSet(recordsOf(project).attributes).has(name))
    throw new Problem(message('command-column-is-finds', { label: name }));
  return columnCalled(columns, name, '--objects-by').id;
}

function attributesCalled(project: Project, names: string[]): Id[] {
  if (isWord(project, names, RECORDED)) return [];
  const { columns } = requireList(project, '--attributes-by');
  return [...new Set(names.map((name) => columnCalled(columns, name, '--attributes-by').id))];
}

function tableChoices(project: Project, flags: ChoiceFlags): Partial<TableChoices> {
  const { objectsBy, attributesBy, measure, skipLines } = flags;
  return {
    ...(objectsBy !== undefined && { objectsBy: objectsCalled(project, objectsBy) }),
    ...(attributesBy && { attributesBy: attributesCalled(project, attributesBy) }),
    ...(measure !== undefined && {
      measure: isWord(project, measure, RECORDED) ? null : measureCalled(project, measure),
    }),
    ...(skipLines && { skipped: skippedBy(project, skipLines) }),
  };
}

function checkTable(project: Project): void {
  const { objectsBy, attributesBy } = analysisOf(project).choices;
  const { objects = [], attributes = [] } = project.findList ?? {};
  const [rows, columns] = [
    objectsBy === null ? objects : [objectsBy],
    attributesBy.length > 0 ? attributesBy : attributes,
  ];
  if (rows.length > 0 && areSameIds(rows, columns))
    throw new Problem(message('command-column-twice', { name: nameOfColumn(project, rows[0]) }));
  if (project.cells.size === 0) throw new Problem(message('command-nothing-left'));
}

/** A threshold or filter that other options set anew is not worth a warning that it was lifted. */
function withTable(loaded: Project, changes: Partial<TableChoices>, { only, minCount }: ScopeFlags): Project {
  if (Object.keys(changes).length === 0) return loaded;
  const { filter } = analysisOf(loaded);
  const kept = { ...filter, ...(only && { fields: [] }), ...(minCount !== undefined && { minCount: null }) };
  const unfiltered = revised(loaded, changeAnalysis(loaded, { filter: kept }));
  const edit = chooseTable(unfiltered, changes);
  const project = revised(unfiltered, edit);
  checkTable(project);
  printRemarks({ warnings: applicable([edit.reading]) });
  return project;
}

function withCategoriesMerged(project: Project, { typology }: ChoiceFlags): Project {
  if (typology !== undefined) throw new Problem(message('command-category-and-typology'));
  if (!unmergedAttributes(project).some(({ category }) => category))
    throw new Problem(message('command-no-categories'));
  return revised(project, mergeByCategory(project));
}

async function withFile(project: Project, path: string, read: typeof importTypology): Promise<Project> {
  const source = await openSource(path);
  const { edit, changes } = read(project, plainSheets(source));
  printRemarks({ warnings: [...source.doubts.map((doubt) => doubt.message), ...changeWarnings(changes)] });
  return revised(project, edit);
}

/** Each file names the table that the options before it give. */
export async function withChoices(loaded: Project, flags: ChoiceFlags & ScopeFlags): Promise<Project> {
  const { typology, ignoreFinds } = flags;
  const byCategory = isWord(loaded, flags.attributesBy, 'category');
  let project = withTable(
    loaded,
    tableChoices(loaded, byCategory ? { ...flags, attributesBy: undefined } : flags),
    flags,
  );
  if (byCategory) project = withCategoriesMerged(project, flags);
  if (typology !== undefined)
    project = await naming('--typology', typology, withFile(project, typology, importTypology));
  if (ignoreFinds === undefined) return project;
  return naming('--ignore-finds', ignoreFinds, withFile(project, ignoreFinds, importIgnored));
}

/** The importer's doubt about a list's columns, if it offers only what these options choose anyway. */
export function settlesDoubt(flags: ChoiceFlags, read: ListColumns, { remedies }: ImportDoubt): boolean {
  const chosen = { object: flags.objectsBy, attribute: flags.attributesBy, count: flags.measure };
  const isSettled = ({ changes: { long } }: Remedy): boolean => {
    const differing = (['object', 'attribute', 'count'] as const).filter(
      (part) => long && !areSameIds(long[part], read[part]),
    );
    return differing.length > 0 && differing.every((part) => chosen[part] !== undefined);
  };
  return remedies.length > 0 && remedies.every(isSettled);
}
