// The commands that enter new finds into the records, as cells or as lines of the find list.
import { measureColumns } from '../../interpretation/measure';
import { getOrAdd } from '../../math/maps';
import type { ImportedList } from '../../model/files/imported';
import { analysisOf, idSource, type Project } from '../../model/project';
import { cellText } from '../../model/records/cell-text';
import { codedKeys, findLine, keyOf, placeOfColumn, textsOf, type FindList } from '../../model/records/find-list';
import {
  fieldValue,
  gridEntries,
  labelSet,
  newAttribute,
  type CellValue,
  type Field,
  type GridEntry,
  type Id,
  type TableObject,
} from '../../model/records/table';
import { Sums } from '../../tabulation/draft';
import { applicable } from '../../wording';
import { insert, isEmptyCommand, set, type Command } from '../edit';
import { amountAt, attributeColumns, placeOfName, placesIn, type Arrivals, type NewFind } from './arrivals';

/** In a list without amounts, a count becomes no more lines than this. */
const MOST_LINES = 100;

/** A find whose row and attribute have the names that they are to be recorded under. */
type Entered = Omit<NewFind, 'object'> & { object: TableObject };

function amountText(amount: CellValue, { decimal }: FindList): string {
  return cellText(amount, decimal) || '0';
}

/** Makes some columns give a label. Those before the last stay, if the label begins with them. */
function writeLabel(list: FindList, texts: string[], columns: readonly Id[], label: string): void {
  if (keyOf(list, columns, texts) === label) return;
  const start = `${keyOf(list, columns.slice(0, -1), texts)} `;
  const places = columns.map((column) => placeOfColumn(list, column));
  if (!label.startsWith(start)) for (const place of places) texts[place] = '';
  texts[places[places.length - 1]] = label.startsWith(start) ? label.slice(start.length) : label;
}

/** The columns of the file that the project has nothing like. */
function extraColumns(list: FindList, file: ImportedList, fields: readonly Field[]): string[] {
  const known = [...list.columns, ...fields].map(({ label }) => label);
  const roles = [...file.objects, ...file.attributes, ...file.measure];
  return file.columns.filter((name, place) => !roles.includes(place) && placeOfName(known, name) < 0);
}

function linesOf(records: Project, list: FindList, file: ImportedList | undefined, finds: Entered[]): string[][] {
  const [by, measure, { objectsBy }] = [
    attributeColumns(records),
    measureColumns(records),
    analysisOf(records).choices,
  ];
  const places = list.columns.map(({ label }) => placeOfName(file?.columns ?? [], label));
  const amounts = new Set([...list.measure, ...records.analyses.map(({ choices }) => choices.measure)]);
  const hasMeasure = placesIn(file, records, measure) !== null;
  const { values, codes } = codedKeys(list, records.findLines, by);
  const models = new Map(Array.from(codes, (code, at) => [values[code], records.findLines[at]]));
  return finds.flatMap(({ object, row, name, amount, texts: own }) => {
    const texts = list.columns.map(({ id }, at) => {
      if (!file || !own || places[at] < 0) return fieldValue(object, id);
      // The two files may write their numbers in different ways.
      const isAmount = amounts.has(id) && (own[places[at]] || file.measure.includes(places[at]));
      return isAmount ? amountText(amountAt(file, own, [places[at]]), list) : own[places[at]];
    });
    const put = (column: Id, text: string): unknown => (texts[placeOfColumn(list, column)] = text);
    if (objectsBy !== null && row && placeOfColumn(list, objectsBy) >= 0) put(objectsBy, row);
    writeLabel(list, texts, list.objects, object.label);
    const model = models.get(name);
    if (model) for (const column of by) put(column, textsOf(model)[placeOfColumn(list, column)] ?? '');
    else writeLabel(list, texts, by, name);
    if (!hasMeasure) measure.forEach((column, at) => put(column, amountText(at === 0 ? amount : 0, list)));
    const count = measure.length > 0 ? 1 : Math.min(Math.ceil(amount ?? 0), MOST_LINES);
    return Array.from({ length: count }, () => texts);
  });
}

/** `arrivals` have the labels that they are to get. With `asMarks`, a cell only says that there is something, and its note has the count. */
export function recording(records: Project, arrivals: Arrivals, asMarks: boolean): Command[] {
  const [newId, { table }, { objectsBy, attributesBy }] = [idSource(records), arrivals, analysisOf(records).choices];
  const fields = [...records.fields];
  const labelColumns = records.findList?.columns.filter(({ id }) => !fields.some((field) => field.id === id)) ?? [];
  const fieldCalled = (label: string): Field => {
    const place = placeOfName([...labelSet(fields)], label);
    return fields[place < 0 ? fields.push({ id: newId(), label }) - 1 : place];
  };
  const rowOf = new Map([...arrivals.rows].flatMap(([row, members]) => members.map(({ label }) => [label, row])));
  const objects = new Map(
    arrivals.objects.map(({ label, notes, fields: texts }): [string, TableObject] => {
      const values = [...texts]
        .filter(([name, text]) => text && placeOfName([...labelSet(labelColumns)], name) < 0)
        .map(([name, text]) => [fieldCalled(name).id, text]);
      const row = rowOf.get(label);
      const group = row && records.fields.some(({ id }) => id === objectsBy) ? [[objectsBy, row]] : [];
      return [label, { id: newId(), label, notes, fields: Object.fromEntries([...values, ...group]) }];
    }),
  );
  const finds = arrivals.finds.flatMap((find): Entered[] => {
    const object = objects.get(find.object);
    return object ? [{ ...find, object }] : [];
  });

  // Crossed attributes follow from the lines.
  const attributes = new Map(records.attributes.map((attribute) => [attribute.label, attribute]));
  const described = new Map(table.attributes.map((attribute) => [attribute.label, attribute]));
  const [cells, notes] = [new Sums(), [] as GridEntry<string>[]];
  for (const { object, name, amount, note } of attributesBy.length > 0 ? [] : finds.filter((find) => find.name)) {
    const { id } = getOrAdd(attributes, name, () => ({ ...newAttribute(newId(), name), ...described.get(name) }));
    cells.add(object.id, id, amount, asMarks);
    const said = applicable([asMarks && amount !== null && amount !== 1 && String(amount), note]).join('; ');
    if (said) notes.push([object.id, id, said]);
  }
  const commands: Command[] = [
    insert('fields', fields.slice(records.fields.length), records.fields.length),
    insert('objects', [...objects.values()], records.objects.length),
    insert('attributes', [...attributes.values()].slice(records.attributes.length), records.attributes.length),
    { type: 'cellNotes', entries: notes },
  ];
  if (records.findList) {
    const extra = table.list ? extraColumns(records.findList, table.list, fields) : [];
    const columns = [...records.findList.columns, ...extra.map((label) => ({ id: newId(), label }))];
    const findList = { ...records.findList, columns };
    const lines = linesOf(records, findList, table.list, finds).map((texts) => findLine(newId(), texts));
    commands.push(
      ...(extra.length > 0 ? [set({ findList })] : []),
      insert('findLines', lines, records.findLines.length),
    );
  } else commands.push({ type: 'cells', entries: gridEntries(cells.grid) });
  return commands.filter((command) => !isEmptyCommand(command));
}
