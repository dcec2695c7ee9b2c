// What the labels of a second file can be: those of the recorded objects, or the values of a field or of a column of the list.
import { listed, message, quoted } from '../../language/message';
import { groupBy, indexOfLargest } from '../../math/arrays';
import type { PlainSheet } from '../../model/files/imported';
import { recordsOf, type Project } from '../../model/project';
import { parseNumber } from '../../model/records/cell-text';
import { areSameIds } from '../../model/records/derived-lines';
import { codedColumn } from '../../model/records/find-list';
import { isKnown } from '../../model/records/kinds';
import { fieldValue, type Field, type Id, type TableObject } from '../../model/records/table';
import { Problem } from '../../problem';
import { remembered } from '../../remembered';
import { fieldsAndColumns } from '../../tabulation/losses';
import { RIVAL, countNamed, isHeaded, layoutWith, matchesByColumn, objectFinder, type JoinLayout } from './match-rows';

export interface JoinKey {
  /** `null` for the objects' own labels. */
  field: Field | null;
  /** A column that is no field describes lines, so only the rows that it gives an analysis can take what is joined. */
  isOfLines: boolean;
  /** Each value, with the recorded objects that have it. */
  holders: Map<string, TableObject[]>;
  /** What a file may call the values: a group that was renamed answers to both names. */
  names: { label: string; value: string }[];
}

/** A column with more different values numbers single finds. */
const MOST_VALUES = 20_000;

const keysOf = remembered((records: Project): JoinKey[] => {
  const { objects, fields, findList: list, findLines, derivedObjects } = records;
  const keyOf = (field: Field | null, holders: JoinKey['holders'], isOfLines = false): JoinKey => {
    for (const value of holders.keys()) if (field && !isKnown(value)) holders.delete(value);
    const renamed = derivedObjects
      .filter(({ by, key, label }) => field && areSameIds(by, [field.id]) && holders.has(key) && !holders.has(label))
      .map(({ label, key }) => ({ label, value: key }));
    const names = [...Array.from(holders.keys(), (value) => ({ label: value, value })), ...renamed];
    return { field, isOfLines, holders, names };
  };
  const taken = [...fields.map(({ id }) => id), ...(list?.attributes ?? []), ...(list?.measure ?? [])];
  const ofLines = list?.columns
    .filter(({ id }) => !taken.includes(id) && !areSameIds([id], list.objects))
    .filter(({ id }) => codedColumn(list, findLines, id).values.length <= MOST_VALUES)
    .map((column) =>
      keyOf(column, new Map(codedColumn(list, findLines, column.id).values.map((value) => [value, []])), true),
    );
  return [
    keyOf(
      null,
      groupBy(objects, ({ label }) => label),
    ),
    ...fields.map((field) =>
      keyOf(
        field,
        groupBy(objects, (object) => fieldValue(object, field.id)),
      ),
    ),
    ...(ofLines ?? []),
  ];
});

/** The objects' own labels come first. */
export function joinKeys(project: Project): JoinKey[] {
  return keysOf(recordsOf(project));
}

export function keyFor(project: Project, through?: Id): JoinKey {
  const keys = joinKeys(project);
  return keys.find(({ field }) => field?.id === through) ?? keys[0];
}

/** By the column that names most of the key's values. */
export function layoutThrough({ field, names }: JoinKey, sheet: PlainSheet): JoinLayout {
  return { ...layoutWith(names, sheet, indexOfLargest(matchesByColumn(names, sheet))), through: field?.id };
}

export function matchesOf({ names }: JoinKey, { sheet, labels, header }: JoinLayout): number {
  return countNamed(
    names,
    sheet.rows.slice(header + 1).map((row) => row[labels]),
  );
}

/** Whether the heading of the labels says that they are this key's. */
function isDeclared({ findList }: Project, { field }: JoinKey, layout: JoinLayout): boolean {
  const name = field ?? findList?.columns.find(({ id }) => areSameIds([id], findList.objects));
  return name !== undefined && isHeaded(layout, name.label);
}

/** Any column of numbers shares some with a field of numbers, so only a heading or an analysis can vouch for that field. */
function mayBeChance(project: Project, key: JoinKey, layout: JoinLayout): boolean {
  const { field, names } = key;
  if (!field || isDeclared(project, key, layout)) return false;
  const isGrouping = project.analyses.some(({ choices }) => choices.objectsBy === field.id);
  return !isGrouping && names.every(({ label }) => parseNumber(label) !== undefined);
}

/** A column of sexes or weights matches a field too, but it repeats itself, matches only here and there, or is headed as another. */
function isCredible(project: Project, key: JoinKey, layout: JoinLayout): boolean {
  const { field, names, isOfLines } = key;
  if (!field) return true;
  const [find, matches] = [objectFinder(names), matchesOf(key, layout)];
  const texts = layout.sheet.rows.slice(layout.header + 1).flatMap((row) => row[layout.labels] || []);
  const isHeadedAsOther = fieldsAndColumns(project).some(({ id, label }) => id !== field.id && isHeaded(layout, label));
  return (
    2 * matches > texts.filter(find).length &&
    2 * matches >= Math.min(texts.length, names.length) &&
    !isHeadedAsOther &&
    !(isOfLines && mayBeChance(project, key, layout))
  );
}

/** The column with most matches holds the labels. They are the objects' own in a tie, unless their heading says otherwise. */
export function guessJoin(project: Project, sheets: PlainSheet[]): JoinLayout {
  const keys = joinKeys(project);
  const [best] = keys
    .flatMap((key) =>
      sheets.map((sheet) => {
        const layout = layoutThrough(key, sheet);
        const matches = isCredible(project, key, layout) ? matchesOf(key, layout) : 0;
        return { layout, matches, chance: Number(mayBeChance(project, key, layout)) };
      }),
    )
    .sort((a, b) => b.matches - a.matches || a.chance - b.chance);
  if (!best?.matches) {
    const examples = listed(keys[0].names.slice(0, 2).map(({ label }) => quoted(label)));
    throw new Problem(
      keys.length > 1
        ? message('level-join-no-key', { examples })
        : message('join-no-labels', { side: 'objects', examples }),
    );
  }
  const declared = keys.find((key) => isDeclared(project, key, best.layout) && matchesOf(key, best.layout) > 0);
  return declared ? { ...best.layout, through: declared.field?.id } : best.layout;
}

/** The other keys that the same labels fit nearly as well, with other objects. Numbered features do, beside numbered contexts. */
export function rivalKeys(project: Project, layout: JoinLayout): JoinKey[] {
  const chosen = keyFor(project, layout.through);
  if (isDeclared(project, chosen, layout)) return [];
  const reached = ({ names, holders }: JoinKey): string => {
    const find = objectFinder(names);
    return JSON.stringify(
      layout.sheet.rows.map((row) => holders.get(find(row[layout.labels])?.value ?? '')?.map(({ id }) => id)),
    );
  };
  const least = Math.max(1, RIVAL * matchesOf(chosen, layout));
  return joinKeys(project).filter(
    (key) => matchesOf(key, layout) >= least && isCredible(project, key, layout) && reached(key) !== reached(chosen),
  );
}
