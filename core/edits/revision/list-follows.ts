// After an edit of the table of a project that has a find list: the lines that say the same.
import { message } from '../../language/message';
import { groupBy } from '../../math/arrays';
import { idSource, type Project } from '../../model/project';
import { cellText } from '../../model/records/cell-text';
import { codedKeys, findLine, placeOfColumn, textsOf, type FindList } from '../../model/records/find-list';
import {
  AXES,
  byId,
  cellValue,
  fieldValue,
  type Axis,
  type CellValue,
  type Id,
  type Line,
} from '../../model/records/table';
import { Problem } from '../../problem';
import { edited } from '../apply';
import { insert, isEmptyCommand, remove, update, type Command } from '../edit';
import { keysFollowList } from './table-follows';

/** In a list without amounts, a count that is typed adds no more lines than this. */
const MOST_ADDED = 100;

class ListDraft {
  /** By their place in the list; `null` if removed. */
  private readonly changed = new Map<number, string[] | null>();
  private readonly added: string[][] = [];
  private readonly places: Partial<Record<Axis, Map<string, number[]>>> = {};

  constructor(
    private readonly before: Project,
    private readonly list: FindList,
  ) {}

  /** By the label that it had before the edit. */
  linesOf(axis: Axis, label: string | undefined): number[] {
    this.places[axis] ??= this.byLabel(axis);
    return label === undefined ? [] : (this.places[axis].get(label) ?? []);
  }

  private byLabel(axis: Axis): Map<string, number[]> {
    const { values, codes } = codedKeys(this.list, this.before.findLines, this.list[axis]);
    return groupBy(codes.keys(), (at) => values[codes[at]]);
  }

  textsAt(at: number): string[] {
    return this.changed.get(at) ?? textsOf(this.before.findLines[at]);
  }

  write(at: number, column: Id, text: string): void {
    if (this.changed.get(at) !== null) this.changed.set(at, withText(this.list, this.textsAt(at), column, text));
  }

  remove(places: number[]): void {
    for (const at of places) this.changed.set(at, null);
  }

  add(texts: string[]): void {
    this.added.push(texts);
  }

  commands(after: Project): Command[] {
    const [{ findLines }, newId] = [this.before, idSource(after)];
    const changes = [...this.changed].map(([at, texts]) => ({ id: findLines[at].id, texts }));
    const gone = changes.filter(({ texts }) => !texts).map(({ id }) => id);
    return [
      update(
        'findLines',
        changes.flatMap(({ id, texts }) => (texts ? [findLine(id, texts)] : [])),
      ),
      remove('findLines', gone),
      insert(
        'findLines',
        this.added.map((texts) => findLine(newId(), texts)),
        findLines.length - gone.length,
      ),
    ].filter((command) => !isEmptyCommand(command));
  }
}

function withText(list: FindList, texts: readonly string[], column: Id, text: string): string[] {
  return list.columns.map(({ id }, place) => (id === column ? text : (texts[place] ?? '')));
}

function followLines(draft: ListDraft, before: Project, after: Project, list: FindList, axis: Axis): void {
  if (before[axis] === after[axis]) return;
  const now = byId<Line>(after[axis]);
  const fields = after.fields.filter(({ id }) => placeOfColumn(list, id) >= 0);
  for (const old of before[axis]) {
    const line = now.get(old.id);
    if (line === old) continue;
    const places = (): number[] => draft.linesOf(axis, old.label);
    if (!line) draft.remove(places());
    else if (line.label !== old.label) {
      if (list[axis].length > 1 && places().length > 0)
        throw new Problem(message('revise-label-is-joined', { label: old.label }));
      for (const at of places()) draft.write(at, list[axis][0], line.label);
    }
    if (!line || !('fields' in line) || !('fields' in old)) continue;
    for (const { id } of fields.filter((field) => fieldValue(line, field.id) !== fieldValue(old, field.id)))
      for (const at of places()) draft.write(at, id, fieldValue(line, id));
  }
}

/** A line for a new find. A label of several columns is copied from another line, if it has one. */
function newTexts(
  draft: ListDraft,
  list: FindList,
  [object, attribute]: Line[],
  oldLabels: (string | undefined)[],
): string[] {
  let texts = list.columns.map(({ id }) => ('fields' in object ? fieldValue(object, id) : ''));
  AXES.forEach((axis, side) => {
    const [model] = list[axis].length > 1 ? draft.linesOf(axis, oldLabels[side]) : [];
    for (const column of list[axis]) {
      const whole = column === list[axis].at(-1) ? [object, attribute][side].label : '';
      const text = model === undefined ? whole : (draft.textsAt(model)[placeOfColumn(list, column)] ?? '');
      texts = withText(list, texts, column, text);
    }
  });
  return texts;
}

function followCell(
  draft: ListDraft,
  list: FindList,
  lines: Line[],
  oldLabels: (string | undefined)[],
  value: CellValue,
): void {
  const ofAttribute = new Set(draft.linesOf('attributes', oldLabels[1]));
  const places = draft.linesOf('objects', oldLabels[0]).filter((at) => ofAttribute.has(at));
  const [[first, ...others], where] = [list.measure, `${lines[0].label} × ${lines[1].label}`];
  const lacking = (value ?? NaN) - places.length;
  if (value === 0 && places.length < 2) draft.remove(places);
  else if (first === undefined && Number.isInteger(lacking) && lacking >= 0 && lacking <= MOST_ADDED)
    for (let count = 0; count < lacking; count++) draft.add(newTexts(draft, list, lines, oldLabels));
  else if (places.length > 1) throw new Problem(message('revise-cell-has-lines', { where, count: places.length }));
  else if (first === undefined) throw new Problem(message('revise-list-has-no-amounts', { where }));
  else if (places.length === 0)
    draft.add(withText(list, newTexts(draft, list, lines, oldLabels), first, cellText(value, list.decimal)));
  else {
    draft.write(places[0], first, cellText(value, list.decimal));
    for (const column of others) draft.write(places[0], column, '0');
  }
}

function followCells(draft: ListDraft, before: Project, after: Project, list: FindList): void {
  if (before.cells === after.cells) return;
  const [attributes, old] = [byId(after.attributes), byId<Line>([...before.objects, ...before.attributes])];
  for (const object of after.objects) {
    const rows = [before, after].map(({ cells }) => cells.get(object.id));
    if (rows[0] === rows[1]) continue;
    for (const id of new Set(rows.flatMap((row) => [...(row?.keys() ?? [])]))) {
      const [attribute, value] = [attributes.get(id), cellValue(after, object.id, id)];
      if (attribute && value !== cellValue(before, object.id, id))
        followCell(draft, list, [object, attribute], [old.get(object.id)?.label, old.get(id)?.label], value);
    }
  }
}

export function listFollowsTable(before: Project, after: Project): Command[] {
  const list = after.findList;
  if (!list) return [];
  const draft = new ListDraft(before, list);
  for (const axis of AXES) followLines(draft, before, after, list, axis);
  followCells(draft, before, after, list);
  const commands = draft.commands(after);
  return commands.length > 0 ? [...commands, ...keysFollowList(after, edited(after, { commands }))] : [];
}
