// Commands on an analysis's own table, turned into commands on the records. What has no one meaning there is refused.
import type { Nouns } from '../../language/nouns';
import { isDeepEqual } from '../../math/equal';
import { message } from '../../language/message';
import { analysisOf, recordsOf, type Project, type Properties } from '../../model/project';
import {
  AXES,
  byId,
  indexById,
  linesById,
  type Axis,
  type CellValue,
  type GridEntry,
  type Id,
  type Line,
  type TableObject,
} from '../../model/records/table';
import { Problem } from '../../problem';
import { retallies } from '../../tabulation/tally';
import { edited } from '../apply';
import { set, update, type Command, type Item } from '../edit';

const DERIVED = { objects: 'derivedObjects', attributes: 'derivedAttributes' } as const;

/** The same project twice, as the commands so far leave it. */
interface Both {
  shown: Project;
  records: Project;
}

function cellCommands({ shown, records }: Both, entries: GridEntry<CellValue>[]): Command[] {
  const [{ choices }, recorded] = [analysisOf(records), linesById(records)];
  const isMoved = (object: Id, attribute: Id): boolean =>
    choices.variants.some(({ of, objects }) => of === attribute && objects.includes(object));
  for (const [object, attribute] of entries) {
    if (retallies(choices))
      throw new Problem(message('revise-cells-are-sums', { kept: records.findList ? 'list' : 'table' }));
    const label = (): string => linesById(shown).get(attribute)?.label ?? '';
    if (!recorded.has(attribute) || isMoved(object, attribute))
      throw new Problem(message('revise-cell-of-typology', { label: label() }));
    if (shown.derivation?.ignored.get(object)?.has(attribute)) throw new Problem(message('revise-cell-is-ignored'));
  }
  return [{ type: 'cells', entries }];
}

/** Of a record, with the entries that differ between two others changed likewise. One that it only inherits cannot go. */
function withChanged<Value>(
  own: Record<string, Value>,
  before: Record<string, Value>,
  after: Record<string, Value>,
): Record<string, Value> {
  const changed = { ...own };
  for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
    if (isDeepEqual(before[key], after[key])) continue;
    if (key in after) changed[key] = after[key];
    else if (key in own) delete changed[key];
    else throw new Problem(message('revise-inherited'));
  }
  return changed;
}

/** Only what was changed is written, so that a derived line goes on inheriting the rest. */
function withChanges<Own extends Line>(own: Own, before: Line, after: Line): Own {
  const changes = Object.entries(after).filter(([key, value]) => value !== before[key as keyof Line]);
  const line = { ...own, ...Object.fromEntries(changes) };
  if (!('fields' in own)) return line;
  return { ...line, fields: withChanged(own.fields, (before as TableObject).fields, (after as TableObject).fields) };
}

function updateCommands({ shown, records }: Both, axis: Axis, items: Line[]): Command[] {
  const [before, after] = [linesById(shown), byId(items)];
  const changed = <Own extends Line>(line: Own): Own => {
    const [old, next] = [before.get(line.id), after.get(line.id)];
    return old && next ? withChanges(line, old, next) : line;
  };
  const among = (lines: readonly Line[]): Item[] => lines.filter(({ id }) => after.has(id)).map(changed) as Item[];
  const analysis = analysisOf(records);
  const { variants, merges } = analysis.choices;
  const choices = { ...analysis.choices, variants: variants.map(changed), merges: merges.map(changed) };
  const commands: Command[] = [
    { type: 'update', list: axis, items: among(records[axis]) },
    { type: 'update', list: DERIVED[axis], items: among(records[DERIVED[axis]]) },
    update('analyses', among([...variants, ...merges]).length > 0 ? [{ ...analysis, choices }] : []),
  ];
  return commands.filter((command) => 'items' in command && command.items.length > 0);
}

/** Puts the lines behind those shown in the same order, in the places that they have among the others. */
function orderCommands(records: Project, axis: Axis, shown: readonly Line[]): Command[] {
  const merges = byId(analysisOf(records).choices.merges);
  // A member that is left out is shown beside its merge.
  const order = [...new Set(shown.flatMap(({ id }) => merges.get(id)?.members ?? [id]))];
  return [axis, DERIVED[axis]].flatMap((list): Command[] => {
    const placeOf = indexById(records[list]);
    const ids = order.filter((id) => placeOf.has(id));
    const at = ids.map((id) => placeOf.get(id) ?? 0).sort((a, b) => a - b);
    return ids.every((id, index) => placeOf.get(id) === at[index]) ? [] : [{ type: 'move', list, ids, at }];
  });
}

function insertCommands({ records }: Both, axis: Axis, items: Item[], after: readonly Line[]): Command[] {
  if (items.length === 0) return [];
  if (retallies(analysisOf(records).choices))
    throw new Problem(message('revise-cells-are-sums', { kept: records.findList ? 'list' : 'table' }));
  const atEnd: Command = {
    type: 'insert',
    list: axis,
    items,
    at: items.map((_, offset) => records[axis].length + offset),
  };
  return [atEnd, ...orderCommands(edited(records, { commands: [atEnd] }), axis, after)];
}

/** A noun for rows or columns that only this analysis has is its own. */
function nounCommands(records: Project, shown: Nouns, values: Partial<Properties> & { nouns: Nouns }): Command[] {
  const analysis = analysisOf(records);
  const [own, shared] = [{ ...analysis.choices.nouns }, { ...values.nouns }];
  for (const axis of AXES.filter((each) => own[each])) [own[axis], shared[axis]] = [shared[axis], records.nouns[axis]];
  const isChanged = AXES.some((axis) => own[axis] && own[axis] !== shown[axis]);
  const choices = { ...analysis.choices, nouns: own };
  return [set({ ...values, nouns: shared }), ...(isChanged ? [update('analyses', [{ ...analysis, choices }])] : [])];
}

function propertyCommands({ shown, records }: Both, values: Partial<Properties>): Command[] {
  const { typeDates, hints, contemporaries, nouns } = values;
  if (nouns) return nounCommands(records, shown.nouns, { ...values, nouns });
  const lacking = (sets: Id[][], others: Id[][]): Id[][] =>
    sets.filter((one) => !others.some((other) => isDeepEqual(one, other)));
  const regrouped = (sets: Id[][]): Id[][] => {
    const [added, gone] = [lacking(sets, shown.contemporaries), lacking(shown.contemporaries, sets)];
    const isDissolved = (one: Id[]): boolean => !added.some((other) => other.includes(one[0]));
    if (lacking(gone.filter(isDissolved), records.contemporaries).length > 0)
      throw new Problem(message('revise-inherited'));
    return [...lacking(records.contemporaries, gone), ...added];
  };
  return [
    set({
      ...values,
      ...(typeDates && { typeDates: withChanged(records.typeDates, shown.typeDates, typeDates) }),
      ...(hints && { hints: withChanged(records.hints, shown.hints, hints) }),
      ...(contemporaries && { contemporaries: regrouped(contemporaries) }),
    }),
  ];
}

/** Relations and fields: those of the analysis alone cannot be changed, and new ones go to the end. */
function otherCommands({ shown, records }: Both, command: Extract<Command, { list: unknown }>): Command[] {
  const { list } = command;
  if (command.type === 'insert')
    return [{ ...command, at: command.items.map((_, offset) => records[list].length + offset) }];
  const [recorded, ids] = [
    byId<Item>(records[list]),
    'ids' in command ? command.ids : command.items.map(({ id }) => id),
  ];
  const before = byId<Item>(shown[list]);
  if (ids.some((id) => recorded.get(id) !== before.get(id))) throw new Problem(message('revise-inherited'));
  return [
    command.type === 'move'
      ? { ...command, at: command.at.map((at, offset) => Math.min(at, recorded.size - ids.length + offset)) }
      : command,
  ];
}

function commandsFor(both: Both, command: Command, after: Project): Command[] {
  if (command.type === 'cells') return cellCommands(both, command.entries);
  if (command.type === 'cellNotes') return [command];
  if (command.type === 'set') return propertyCommands(both, command.values);
  const { list } = command;
  if (list === 'relations' || list === 'fields') return otherCommands(both, command);
  if (list !== 'objects' && list !== 'attributes') return [command];
  if (command.type === 'update') return updateCommands(both, list, command.items as Line[]);
  if (command.type === 'insert') return insertCommands(both, list, command.items, after[list]);
  if (command.type === 'move') return orderCommands(both.records, list, after[list]);
  throw new Error('Rows and columns are deleted from the records');
}

export function toRecords(project: Project, commands: Command[]): Command[] {
  let both: Both = { shown: project, records: recordsOf(project) };
  return commands.flatMap((command) => {
    const shown = edited(both.shown, { commands: [command] });
    const onRecords = commandsFor(both, command, shown);
    both = { shown, records: edited(both.records, { commands: onRecords }) };
    return onRecords;
  });
}
