// A file's table against the project's. Rows, columns and fields are matched by label, so their ids stay.
import { message, type Message, type Phrase } from '../../language/message';
import type { ImportedTable } from '../../model/files/imported';
import { idSource, type Project } from '../../model/project';
import { cellText } from '../../model/records/cell-text';
import { AXES, labelSet, type Axis, type CellValue, type Id, type Line } from '../../model/records/table';
import { edited } from '../apply';
import { update } from '../edit';
import { describeChange } from '../imports/correction';
import { insertFields, setFieldTexts } from '../records/fields';
import type { Accepts, Change, ChangeGroup, Comparison, Differences, Kind, Mode } from './changes';
import { cellDifferences, fieldDifferences, newNotes, summedCellFinder, withIds, type Difference } from './differences';
import { likelyRenamings, renamingChange, type Finds, type Renaming } from './renamings';
import { AxisChanges, Steps } from './rows-and-columns';

type Renamings = Record<Axis, Renaming[]>;

function projectFinds(project: Project, axis: Axis, renamings: Renamings): Finds {
  const labels = new Map<Id, string>();
  for (const side of AXES) {
    const next = new Map(renamings[side].map(({ from, to }) => [from, to]));
    for (const { id, label } of project[side]) labels.set(id, next.get(label) ?? label);
  }
  const finds = new Map(project[axis].map(({ id }) => [id, new Map<string, CellValue>()]));
  for (const [object, row] of project.cells) {
    for (const [attribute, value] of row) {
      const [own, other] = axis === 'objects' ? [object, attribute] : [attribute, object];
      if (value) finds.get(own)?.set(labels.get(other) ?? '', value);
    }
  }
  return new Map(Array.from(finds, ([id, own]) => [labels.get(id) ?? '', own]));
}

function fileFinds(table: ImportedTable, axis: Axis): Finds {
  const finds = table[axis].map(() => new Map<string, CellValue>());
  for (const [row, column, value] of table.cells) {
    if (value && axis === 'objects') finds[row].set(table.attributes[column].label, value);
    else if (value) finds[column].set(table.objects[row].label, value);
  }
  return new Map(table[axis].map(({ label }, at) => [label, finds[at]]));
}

/** Each side is known by the other, so what is found on one helps with the next. */
function renamingsIn(project: Project, table: ImportedTable): Renamings {
  const found: Renamings = { objects: [], attributes: [] };
  const search = (axis: Axis): number => {
    const more = likelyRenamings(projectFinds(project, axis, found), fileFinds(table, axis));
    found[axis] = [...found[axis], ...more];
    return more.length;
  };
  search('attributes');
  if (search('objects') > 0) search('attributes');
  return found;
}

function keyOf({ object, column }: Difference<unknown>): string {
  return `${object}\t${column}`;
}

function cellChange(cell: Difference<CellValue>): Change {
  const { object, column, before, after } = cell;
  return {
    key: keyOf(cell),
    describe: () => describeChange(`${object} × ${column}`, cellText(before), cellText(after)),
  };
}

function fieldChange(text: Difference<string>): Change {
  const { object, column, before, after } = text;
  return { key: keyOf(text), describe: () => describeChange(`${object}, ${column}`, before, after) };
}

function noteChange(note: Difference<string>): Change {
  const { object, column, after } = note;
  return { key: keyOf(note), describe: () => message('labelled', { label: `${object} × ${column}`, text: after }) };
}

function differencesOf(
  project: Project,
  table: ImportedTable,
  mode: Mode,
  isSummed: (cell: Difference<CellValue>) => boolean,
): Differences {
  const axes = AXES.map((axis) => new AxisChanges(project, axis, table[axis], mode));
  const knownFields = labelSet(project.fields);
  const newFields = table.fields.filter((label) => !knownFields.has(label));
  const [cells, texts, notes] = [
    cellDifferences(project, table),
    fieldDifferences(project, table),
    newNotes(project, table),
  ];
  const cellKind = (cell: Difference<CellValue>): Kind => {
    if (mode === 'add' && cell.before !== 0) return 'differing';
    return isSummed(cell) ? 'summed-cells' : 'cells';
  };
  const textKind = ({ before }: Difference<string>): Kind => (mode === 'add' && before ? 'differing' : 'fields');
  // What a new row or column holds comes with it.
  const [ownCells, ownTexts] = [cells.filter(({ isNew }) => !isNew), texts.filter(({ isNew }) => !isNew)];
  const group = (kind: Kind, heading: Message, about?: Message): ChangeGroup => ({
    kind,
    heading,
    about,
    changes: [
      ...ownCells.filter((cell) => cellKind(cell) === kind && (mode === 'update' || cell.after !== 0)).map(cellChange),
      ...ownTexts.filter((text) => textKind(text) === kind && (mode === 'update' || text.after)).map(fieldChange),
    ],
  });
  const ownFields = project.fields.filter(({ label }) => !table.fields.includes(label));
  const groups: ChangeGroup[] = [
    ...axes.map((axis) => axis.removals(ownFields)),
    ...axes.map((axis) => axis.additions()),
    {
      kind: 'new-fields',
      heading: message('correction-new-fields'),
      changes: newFields.map((label) => ({ key: label, describe: (): Phrase => label })),
    },
    group('cells', message(mode === 'add' ? 'update-filled-cells' : 'correction-cells')),
    group('fields', message(mode === 'add' ? 'update-filled-fields' : 'correction-fields')),
    {
      kind: 'notes',
      heading: message('correction-notes'),
      changes: notes.filter(({ isNew }) => !isNew).map(noteChange),
    },
    group('summed-cells', message('update-summed'), message('update-summed-about')),
    group('differing', message('update-differing'), message('update-differing-about')),
  ];
  const commands: Differences['commands'] = (accepts) => {
    const steps = new Steps(project);
    for (const axis of axes) axis.apply(steps, accepts);
    const newId = idSource(steps.project);
    const fields = newFields.filter((label) => accepts('new-fields', label)).map((label) => ({ id: newId(), label }));
    if (fields.length > 0) steps.take(...insertFields(steps.project, fields));
    const taken = <Value>(
      all: Difference<Value>[],
      kind: Kind,
      kindOf: (one: Difference<Value>) => Kind = () => kind,
    ): Difference<Value>[] => all.filter((one) => one.isNew || (kindOf(one) === kind && accepts(kind, keyOf(one))));
    const after = steps.project;
    return [
      ...steps.commands,
      { type: 'cells', entries: withIds(after, 'attributes', taken(cells, 'cells', cellKind)) },
      { type: 'cellNotes', entries: withIds(after, 'attributes', taken(notes, 'notes')) },
      setFieldTexts(after, withIds(after, 'fields', taken(texts, 'fields', textKind))),
    ];
  };
  return { groups, notes: [], commands };
}

export function compareTables(project: Project, table: ImportedTable, mode: Mode): Comparison {
  const renamings = mode === 'update' ? renamingsIn(project, table) : { objects: [], attributes: [] };
  const offered = AXES.map((axis): ChangeGroup => ({
    kind: `renamed-${axis}`,
    heading: message('update-renamings', { side: axis }),
    about: message('update-renamings-about'),
    changes: renamings[axis].map((renaming) => renamingChange(renaming.from, renaming)),
  }));
  const [isSum, [objects, attributes]] = [
    summedCellFinder(project),
    AXES.map((axis) => new Map(renamings[axis].map(({ from, to }) => [to, from]))),
  ];
  const isSummed = (cell: Difference<CellValue>): boolean =>
    isSum({
      ...cell,
      object: objects.get(cell.object) ?? cell.object,
      column: attributes.get(cell.column) ?? cell.column,
    });
  return (acceptsRenaming: Accepts) => {
    const renaming = AXES.map((axis) => {
      const accepted = renamings[axis].filter(({ from }) => acceptsRenaming(`renamed-${axis}`, from));
      const [next, lines] = [new Map(accepted.map(({ from, to }) => [from, to])), project[axis] as readonly Line[]];
      return update(
        axis,
        lines.flatMap((line) => (next.has(line.label) ? [{ ...line, label: next.get(line.label) ?? '' }] : [])),
      );
    });
    const { groups, notes, commands } = differencesOf(edited(project, { commands: renaming }), table, mode, isSummed);
    return { groups: [...offered, ...groups], notes, commands: (accepts) => [...renaming, ...commands(accepts)] };
  };
}
