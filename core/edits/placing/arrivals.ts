// A file of new finds, tabulated as the analysis tabulates its own records, as far as the file has the columns for that.
import { holdsAmounts, measureColumns } from '../../interpretation/measure';
import type { Remark } from '../../interpretation/remark';
import { listed, message, quoted, type Phrase } from '../../language/message';
import { groupBy } from '../../math/arrays';
import type { ImportedList, ImportedTable } from '../../model/files/imported';
import { analysisOf, recordsOf, type Project } from '../../model/project';
import { addCells } from '../../model/records/cell-text';
import { amountIn } from '../../model/records/find-list';
import { isKnown } from '../../model/records/kinds';
import type { CellValue, Id } from '../../model/records/table';
import { fieldsAndColumns, nameOfColumn } from '../../tabulation/losses';
import { applicable } from '../../wording';
import { labelIn } from '../updating/align-list';
import { withProjectRoles } from '../updating/converted-columns';

/** An object as it is recorded. Its fields are by their names. */
export interface Arrival {
  label: string;
  notes: string;
  fields: Map<string, string>;
}

/** A filled cell, or a line of a list. */
export interface NewFind {
  object: string;
  /** The analysis's row: the object itself or its group. Blank if it has none. */
  row: string;
  /** Of its attribute. */
  name: string;
  amount: CellValue;
  isSkipped: boolean;
  note?: string;
  /** The line in the file's list. */
  texts?: string[];
}

export interface Arrivals {
  table: ImportedTable;
  objects: Arrival[];
  /** The analysis's rows, each with the objects in it. */
  rows: Map<string, Arrival[]>;
  finds: NewFind[];
  notes: Phrase[];
  warnings: Remark[];
}

/** Whatever the letter case; −1 if it is not there. */
export function placeOfName(names: readonly string[], name: string): number {
  const place = names.indexOf(name);
  return place < 0 ? names.findIndex((other) => other.toLowerCase() === name.toLowerCase()) : place;
}

export function fieldOf({ fields }: Arrival, name: string): string | undefined {
  return [...fields.values()][placeOfName([...fields.keys()], name)];
}

/** Where the file has these columns of the project; `null` unless it has all. */
export function placesIn(list: ImportedList | undefined, project: Project, columns: readonly Id[]): number[] | null {
  const places = columns.map((id) => placeOfName(list?.columns ?? [], nameOfColumn(project, id)));
  return places.length > 0 && !places.includes(-1) ? places : null;
}

export function amountAt(list: ImportedList, texts: string[], places: number[]): CellValue {
  const filled = places.filter((place) => texts[place]);
  const amounts = (filled.length > 0 ? places : places.slice(0, 1)).map((place) =>
    amountIn({ ...list, columns: [] }, place, texts[place]),
  );
  return places.length > 0 ? amounts.reduce(addCells) : 1;
}

/** The columns of the project's list that name the analysis's attributes. */
export function attributeColumns(project: Project): Id[] {
  const { attributesBy } = analysisOf(project).choices;
  return attributesBy.length > 0 ? attributesBy : (project.findList?.attributes ?? []);
}

type Read = Pick<Arrivals, 'objects' | 'notes'> & { finds: Omit<NewFind, 'row' | 'isSkipped'>[] };

function readCells({ objects, attributes, fields, cells, cellNotes }: ImportedTable): Read {
  const notes = new Map(cellNotes.map(([row, column, note]) => [`${row} ${column}`, note]));
  return {
    objects: objects.map((object) => ({
      ...object,
      fields: new Map(fields.map((name, at) => [name, object.fields[at] ?? ''])),
    })),
    finds: cells.map(([row, column, amount]) => ({
      object: objects[row].label,
      name: attributes[column].label,
      amount,
      note: notes.size > 0 ? notes.get(`${row} ${column}`) : undefined,
    })),
    notes: [],
  };
}

function readLines(project: Project, table: ImportedTable, list: ImportedList): Read {
  const own = {
    objects: placesIn(list, project, project.findList?.objects ?? []) ?? list.objects,
    attributes: placesIn(list, project, attributeColumns(project)) ?? list.attributes,
    measure:
      analysisOf(project).choices.measure === 'lines'
        ? []
        : (placesIn(list, project, measureColumns(project)) ?? list.measure),
  };
  const finds = list.lines
    .map((texts) => ({
      object: labelIn(texts, own.objects),
      name: labelIn(texts, own.attributes),
      amount: amountAt(list, texts, own.measure),
      texts,
    }))
    .filter(({ object }) => object);
  const used = Object.values(own).flat();
  const described = [...table.fields, ...recordsOf(project).fields.map(({ label }) => label)]
    .map((name) => placeOfName(list.columns, name))
    .filter((place) => place >= 0);
  const notesOf = new Map(table.objects.map(({ label, notes }) => [label, notes]));
  const objects = Array.from(
    groupBy(finds, ({ object }) => object),
    ([label, [first, ...others]]) => {
      const shared = (place: number): string =>
        others.every(({ texts }) => texts[place] === first.texts[place]) ? first.texts[place] : '';
      const fields = new Map(described.map((place) => [list.columns[place], shared(place)]));
      return { label, notes: notesOf.get(label) ?? '', fields };
    },
  );
  const isAsRead = String(used) === String([...list.objects, ...list.attributes, ...list.measure]);
  const columns = listed(used.map((place) => quoted(list.columns[place])));
  return { objects, finds, notes: isAsRead ? [] : [message('new-finds-own-columns', { columns })] };
}

export function arrivalsIn(project: Project, file: ImportedTable): Arrivals {
  const table = file.list ? file : withProjectRoles(file, recordsOf(project), '.');
  const [{ list }, { choices, settings }] = [table, analysisOf(project)];
  const read = list ? readLines(project, table, list) : readCells(table);
  const objectOf = new Map(read.objects.map((object) => [object.label, object]));
  const readerOf = (column: Id): ((find: Pick<NewFind, 'object' | 'texts'>) => string) => {
    const [name, [place] = []] = [nameOfColumn(project, column), placesIn(list, project, [column]) ?? undefined];
    const values = new Map(read.objects.map((object) => [object.label, fieldOf(object, name)]));
    return ({ object, texts }) => (place === undefined ? values.get(object) : texts?.[place]) ?? '';
  };
  const names = [...(list?.columns ?? []), ...table.fields];
  const has = (column: Id): boolean => placeOfName(names, nameOfColumn(project, column)) >= 0;
  const { objectsBy } = choices;
  const groupOf = objectsBy !== null && read.finds.some(readerOf(objectsBy)) ? readerOf(objectsBy) : null;
  const rowOf = (find: Pick<NewFind, 'object' | 'texts'>): string =>
    groupOf ? ([groupOf(find)].find(isKnown) ?? '') : find.object;
  const skips = choices.skipped.filter(({ id }) => has(id)).map(({ id, values }) => ({ values, at: readerOf(id) }));
  const finds = read.finds.map((find) =>
    Object.assign(find, { row: rowOf(find), isSkipped: skips.some(({ values, at }) => values.includes(at(find))) }),
  );

  const members = list ? finds : read.objects.map(({ label: object }) => ({ object, row: rowOf({ object }) }));
  const rows = new Map(
    Array.from(
      groupBy(members, ({ row }) => row),
      ([row, own]) => [row, [...new Set(own.flatMap(({ object }) => objectOf.get(object) ?? []))]],
    ),
  );
  const ungrouped = rows.get('') ?? [];
  rows.delete('');

  const named = (ids: readonly Id[]): Phrase =>
    listed(fieldsAndColumns(project).flatMap(({ id, label }) => (ids.includes(id) ? [quoted(label)] : [])));
  const [measure, skipped] = [measureColumns(project), finds.filter(({ isSkipped }) => isSkipped).length];
  const lacksMeasure = measure.length > 0 && !placesIn(list, project, measure);
  return {
    table,
    objects: read.objects,
    rows,
    finds,
    notes: applicable([
      ...read.notes,
      objectsBy !== null &&
        message(groupOf ? 'new-finds-grouped' : 'new-finds-not-grouped', { column: named([objectsBy]) }),
      skipped > 0 && message('new-finds-skipped', { count: skipped }),
    ]),
    warnings: applicable([
      ungrouped.length > 0 && {
        code: 'without-group',
        text: message('new-finds-without-group', {
          column: named(objectsBy === null ? [] : [objectsBy]),
          labels: listed(ungrouped.map(({ label }) => quoted(label))),
        }),
      },
      settings.values === 'counts' &&
        lacksMeasure &&
        holdsAmounts(project) && {
          code: 'other-measure',
          text: message('new-finds-other-measure', { columns: named(measure) }),
        },
    ]),
  };
}
