// A file's list, with its columns in the places that they have in the project's.
import { listed, message, quoted, type Phrase } from '../../language/message';
import type { ImportedList, ImportedTable } from '../../model/files/imported';
import type { Project } from '../../model/project';
import { AMBIGUOUS_NUMBER } from '../../model/records/cell-text';
import { withSign } from '../../model/records/decimal-sign';
import {
  amountIn,
  codedColumn,
  findLine,
  keyOf,
  placeOfColumn,
  textsOf,
  type FindList,
} from '../../model/records/find-list';
import { AXES, fieldValue, type Axis, type Field } from '../../model/records/table';
import { edited } from '../apply';
import { set, update, type Command } from '../edit';

export type Texts = readonly string[];

export interface AlignedList {
  /** Makes the project ready for the file's lines, and changes nothing in its table. */
  preparation: Command[];
  project: Project;
  list: FindList;
  /** The places of the columns that give the labels. */
  keys: Record<Axis, number[]>;
  /** Whether the file's table has the project's kind of rows, and of columns. */
  isReadAlike: Record<Axis, boolean>;
  /** The places of the columns that both have. */
  shared: number[];
  /** In the `lines`, these follow the project's columns. */
  newColumns: { label: string; isField: boolean }[];
  lines: Texts[];
  notes: Phrase[];
}

export function labelIn(texts: Texts, places: readonly number[]): string {
  return places.length === 1 ? (texts[places[0]] ?? '') : places.flatMap((place) => texts[place] || []).join(' ');
}

const ROLES = ['objects', 'attributes', 'measure'] as const;

/** For each of the project's columns, its place in the file or −1. One that the table needs may have got a new heading. */
function placesIn(file: ImportedList, list: FindList): number[] {
  const folded = file.columns.map((name) => name.toLowerCase());
  const places = list.columns.map(({ label }) => file.columns.indexOf(label));
  list.columns.forEach(({ label }, at) => {
    const place = folded.indexOf(label.toLowerCase());
    if (places[at] < 0 && !places.includes(place)) places[at] = place;
  });
  for (const role of ROLES.filter((each) => list[each].length === file[each].length)) {
    list[role].forEach((column, at) => {
      const [own, place] = [placeOfColumn(list, column), file[role][at]];
      // Weights must not be taken for counts, so a column of amounts has to stand where it stood, too.
      const fits = role !== 'measure' || (own === place && file.columns.length === list.columns.length);
      if (places[own] < 0 && !places.includes(place) && fits) places[own] = place;
    });
  }
  return places;
}

/** Fields that were joined or typed, and that the file now has as columns, are written into the lines. */
function widening(project: Project, list: FindList, fields: Field[]): Command[] {
  if (fields.length === 0) return [];
  const objects = new Map(project.objects.map((object) => [object.label, object]));
  const lines = project.findLines.map((line) => {
    const texts = textsOf(line);
    const object = objects.get(keyOf(list, list.objects, texts));
    const values = fields.map(({ id }) => (object ? fieldValue(object, id) : ''));
    return findLine(line.id, [...list.columns.map((_, place) => texts[place] ?? ''), ...values]);
  });
  return [update('findLines', lines)];
}

/** What the project's own lines mean must not change, so only texts that are new take the file's meaning. */
function meaningsFor(
  { findLines }: Project,
  list: FindList,
  file: ImportedList,
): Pick<FindList, 'meanings'> & { disputed: string[] } {
  const used = new Set(
    list.measure.flatMap((column) => {
      const { values, codes } = codedColumn(list, findLines, column);
      return codes.includes(0) ? values : values.slice(1);
    }),
  );
  const other = file.meanings.filter(([text, value]) => amountIn(list, list.measure[0], text) !== value);
  const fresh = other.filter(([text]) => !used.has(text));
  return {
    meanings: [...list.meanings.filter(([text]) => !fresh.some(([own]) => own === text)), ...fresh],
    disputed: other.flatMap(([text]) => (used.has(text) ? [text] : [])),
  };
}

/** The names of the columns that the project's table is made of, and that the file lacks. */
export function lackingColumns(list: FindList, file: ImportedList): string[] {
  const [places, needed] = [placesIn(file, list), ROLES.flatMap((role) => list[role])];
  return list.columns.filter(({ id }, at) => places[at] < 0 && needed.includes(id)).map(({ label }) => label);
}

function columnNotes({ columns }: FindList, file: ImportedList, places: number[]): Phrase[] {
  const absent = columns.filter((_, at) => places[at] < 0).map(({ label }) => quoted(label));
  const renamed = columns.flatMap(({ label }, at) => {
    const name = file.columns[places[at]] ?? label;
    return name.toLowerCase() === label.toLowerCase() ? [] : [message('update-column-taken-for', { name, label })];
  });
  return absent.length > 0
    ? [...renamed, message('update-columns-kept', { columns: listed(absent), count: absent.length })]
    : renamed;
}

export function alignList(project: Project, old: FindList, { fields }: ImportedTable, file: ImportedList): AlignedList {
  const oldPlaces = placesIn(file, old);
  const isAlike = (role: (typeof ROLES)[number]): boolean =>
    String(old[role].map((column) => oldPlaces[placeOfColumn(old, column)])) === String(file[role]);
  const isField = (label: string): boolean => isAlike('objects') && fields.includes(label);
  const unknown = file.columns.filter((_, place) => !oldPlaces.includes(place));
  const joined = project.fields.filter(
    ({ id, label }) => unknown.includes(label) && isField(label) && placeOfColumn(old, id) < 0,
  );
  const { meanings, disputed } =
    isAlike('measure') && old.measure.length > 0 ? meaningsFor(project, old, file) : { ...old, disputed: [] };
  const list = { ...old, columns: [...old.columns, ...joined], meanings };
  const preparation = [set({ findList: list }), ...widening(project, old, joined)];

  const own = [...oldPlaces, ...joined.map(({ label }) => file.columns.indexOf(label))];
  const fresh = [...file.columns.keys()].filter((place) => !own.includes(place));
  const places = [...own, ...fresh];
  const measures = [...old.measure, ...project.analyses.map(({ choices }) => choices.measure)];
  const isRespelled = places.map(
    (place, at) =>
      file.decimal !== list.decimal && (file.measure.includes(place) || measures.includes(list.columns[at]?.id)),
  );
  const textAt = (texts: Texts, at: number): string => {
    const text = texts[places[at]] ?? '';
    return isRespelled[at] && AMBIGUOUS_NUMBER.test(text) ? withSign(text, ',') : text;
  };
  const [objects, attributes] = AXES.map((axis) => list[axis].map((column) => placeOfColumn(list, column)));
  return {
    preparation,
    project: edited(project, { commands: preparation }),
    list,
    keys: { objects, attributes },
    isReadAlike: { objects: isAlike('objects'), attributes: isAlike('attributes') },
    shared: [...own.keys()].filter((at) => own[at] >= 0),
    newColumns: fresh.map((place) => ({ label: file.columns[place], isField: isField(file.columns[place]) })),
    lines: file.lines.map((texts) => places.map((_, at) => textAt(texts, at))),
    notes: [
      ...(ROLES.every(isAlike) ? [] : [message('update-own-columns')]),
      ...columnNotes(list, file, own),
      ...(disputed.length > 0 ? [message('update-meanings-kept', { texts: listed(disputed.map(quoted)) })] : []),
    ],
  };
}
