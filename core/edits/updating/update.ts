// Updating a project from a corrected file, and adding a file to it.
import { joined, listed, message, quoted, type Phrase } from '../../language/message';
import type { Nouns } from '../../language/nouns';
import type { Settings } from '../../model/choices/settings';
import type { ImportedTable } from '../../model/files/imported';
import type { LastReading } from '../../model/files/last-reading';
import { analysisName, idSource, recordsOf, type Project } from '../../model/project';
import type { DecimalSign } from '../../model/records/cell-text';
import { AXES, gridEntries, labelSet } from '../../model/records/table';
import { inAnalysis } from '../../tabulation/as-analyzed';
import { retallies } from '../../tabulation/tally';
import { changeSettings } from '../analyses/analysis';
import { edited, inSequence } from '../apply';
import { lapsedDecisions } from '../choices/lapsed';
import { insert, isEmptyCommand, ofRecords, set, type Command, type Edit } from '../edit';
import { listFrom } from '../imports/importing';
import { deleteLines } from '../records/table';
import { changeWording } from '../records/wording';
import { revision } from '../revision/revise';
import { alignList, lackingColumns } from './align-list';
import { accepting, type Accepts, type ChangeGroup, type Comparison, type Mode } from './changes';
import { compareLists } from './compare-lists';
import { compareTables } from './compare-tables';
import { withProjectRoles } from './converted-columns';
import { cellDifferences, fieldDifferences } from './differences';
import { followingValues } from './field-values';

export interface ReadFile {
  table: ImportedTable;
  reading: LastReading | null;
}

export interface Offer {
  groups: ChangeGroup[];
  notes: Phrase[];
  /** The renamings are those that the offer was made for. */
  edit: (accepts: Accepts) => Edit;
}

/** What is on offer depends on the renamings that are accepted. */
export type Offers = (acceptsRenaming: Accepts) => Offer;

/** Whether the project's cells and fields are just what the file's list adds up to. */
function equalsFile(project: Project, table: ImportedTable): boolean {
  return (
    cellDifferences(project, table).length === 0 &&
    gridEntries(project.cells).length === table.cells.filter(([, , value]) => value !== 0).length &&
    fieldDifferences(project, table).every(({ isNew }) => isNew)
  );
}

/** `undefined` if the project's table is not the list's. */
function givingList(project: Project, table: ImportedTable): Command[] | undefined {
  if (!table.list || !equalsFile(project, table)) return undefined;
  const fields = project.fields.filter(({ label }) => table.fields.includes(label));
  const { findList, findLines } = listFrom(table.list, fields, idSource(project));
  return [set({ findList }), insert('findLines', [...findLines], 0)];
}

function comparisonOf(
  project: Project,
  table: ImportedTable,
  mode: Mode,
  system: DecimalSign,
): { compare: Comparison; notes: Phrase[] } {
  const [{ findList }, { list }] = [project, table];
  const lacking = findList && list ? lackingColumns(findList, list) : [];
  if (findList && list && lacking.length === 0)
    return { compare: compareLists(alignList(project, findList, table, list), table, mode), notes: [] };
  return {
    compare: compareTables(project, withProjectRoles(table, project, system), mode),
    notes: lacking.length > 0 ? [message('update-columns-lacking', { columns: listed(lacking.map(quoted)) })] : [],
  };
}

function knownObjectsNote({ objects, findList }: Project, table: ImportedTable): Phrase[] {
  const labels = labelSet(objects);
  const known = table.objects.filter(({ label }) => labels.has(label)).map(({ label }) => label);
  const code = findList && table.list ? 'update-objects-known-list' : 'update-objects-known';
  return known.length > 0 ? [message(code, { count: known.length, labels: listed(known) })] : [];
}

/** A removal names what goes with it, but a group or a crossed type goes unseen when its last lines change. */
function lapsesAfter(records: Project, edit: Edit): Phrase[] {
  const deriving = records.analyses.filter(({ choices }) => retallies(choices));
  const after = deriving.length > 0 ? revision(records, edit).records : records;
  return deriving.flatMap((analysis) => {
    const lapses = lapsedDecisions(inAnalysis(records, analysis.id), inAnalysis(after, analysis.id));
    const label = quoted(analysisName(records, analysis));
    return lapses.length > 0 ? [message('labelled', { label, text: joined(lapses) })] : [];
  });
}

/** Ids stay, and with them all that the user has said and chosen. */
export function offersFrom(
  shown: Project,
  { table, reading }: ReadFile,
  mode: Mode,
  system: DecimalSign = '.',
): Offers {
  const project = recordsOf(shown);
  const { compare, notes } = comparisonOf(project, table, mode, system);
  const newList = mode === 'update' && !project.findList ? table.list : undefined;
  const listGroup: ChangeGroup = {
    kind: 'list',
    heading: message('update-list'),
    about: message('update-list-about'),
    changes: newList
      ? [
          {
            key: 0,
            describe: () =>
              message('update-list-size', { lines: newList.lines.length, columns: listed(newList.columns) }),
          },
        ]
      : [],
  };
  const known = mode === 'add' ? knownObjectsNote(project, table) : [];
  return (acceptsRenaming) => {
    const differences = compare(acceptsRenaming);
    const edit = (accepts: Accepts): Edit => {
      const label = message(mode === 'add' ? 'update-edit-add' : 'edit-update');
      const own = differences.commands(accepts);
      const changed = edited(project, { commands: own });
      const objects = (): Project['objects'] => revision(project, { label, commands: own }).records.objects;
      const list = newList && accepts('list', 0) ? givingList(changed, table) : [];
      const commands = [...own, ...followingValues(changed, project.objects, objects), ...(list ?? [])].filter(
        (command) => !isEmptyCommand(command),
      );
      const remarks = [
        ...(list ? [] : [message('update-list-not-kept')]),
        ...lapsesAfter(project, { label, commands }),
      ];
      return ofRecords({
        label,
        commands: commands.length > 0 && reading ? [...commands, set({ lastReading: reading })] : commands,
        reading: remarks.length > 0 ? joined(remarks) : undefined,
      });
    };
    return {
      groups: [...differences.groups, listGroup].filter(({ changes }) => changes.length > 0),
      notes: [...known, ...notes, ...differences.notes],
      edit,
    };
  };
}

/** Puts a pasted table in place of the blank rows and columns, but for those that have notes. */
export function fillEmptyTable(project: Project, file: ReadFile, values: Settings['values'], nouns: Nouns): Edit {
  const records = recordsOf(project);
  const withCellNotes = new Set(gridEntries(records.cellNotes).flatMap(([object, attribute]) => [object, attribute]));
  const blank = AXES.map((axis) =>
    records[axis].filter(({ id, notes }) => !notes && !withCellNotes.has(id)).map(({ id }) => id),
  );
  const accepts: Accepts = (kind, key) =>
    !/^(removed|renamed)-(objects|attributes)/.test(kind) && accepting({})(kind, key);
  return inSequence(message('edit-paste'), records, [
    ...AXES.map((axis, side) => (current: Project) => deleteLines(current, axis, blank[side])),
    (emptied) => offersFrom(emptied, file, 'update')(accepts).edit(accepts),
    (filled) => changeSettings(filled, { values }),
    () => changeWording({ nouns }),
  ]);
}
