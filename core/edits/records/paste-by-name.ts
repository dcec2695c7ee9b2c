// A pasted block that names its columns goes where its names say, wherever the cursor is.
import { joined, listed, message, quoted, type Phrase } from '../../language/message';
import type { Words } from '../../language/words';
import { groupBy } from '../../math/arrays';
import { idSource, recordsOf, type Project } from '../../model/project';
import { cleanLabel, isWordText, unguardFormula, type DecimalSign } from '../../model/records/cell-text';
import { labelSet, newAttribute, newObject, type Field, type GridEntry } from '../../model/records/table';
import { Problem } from '../../problem';
import { applicable } from '../../wording';
import { inSequence } from '../apply';
import { insert, type Edit } from '../edit';
import { writeTexts } from './cells';
import { insertFields } from './fields';
import { addLines } from './table';

/** A new column with this share of words is a field. With fewer, they are slips among its counts. */
const WORDY = 1 / 3;

export interface NamedBlock {
  block: string[][];
  hasLabels: boolean;
  /** The row that it starts in, if it has no labels. */
  top: number;
}

export function asLabel(text = ''): string {
  return unguardFormula(cleanLabel(text));
}

/** By its label, or by that in another letter case if it fits no other. */
export function labelFinder<Item extends Field>(items: readonly Item[]): (text?: string) => Item | undefined {
  const alike = groupBy(items, ({ label }) => label.toLowerCase());
  return (text) => {
    const [label, found] = [asLabel(text), alike.get(asLabel(text).toLowerCase()) ?? []];
    return found.length === 1 ? found[0] : found.find((item) => item.label === label);
  };
}

export function refuseRepeated(labels: string[]): void {
  const seen = new Set<string>();
  for (const label of labels) {
    if (seen.has(label)) throw new Problem(message('edit-label-twice', { label }));
    seen.add(label);
  }
}

/** A row or column of the block, at its place there. */
interface Named {
  at: number;
  label: string;
  known?: Field;
}

/** Without those that are wholly blank. `recorded` are all that the project has, in this analysis or not. */
function matched(
  lines: { at: number; name?: string; texts: string[] }[],
  shown: readonly Field[],
  recorded: readonly Field[],
  side: 'row' | 'column',
): Named[] {
  const [find, taken] = [labelFinder(shown), labelSet(recorded)];
  const named = lines.flatMap(({ at, name, texts }) => {
    const [label, known] = [asLabel(name), find(name)];
    if (!label && texts.some((text) => text.trim()))
      throw new Problem(message(`update-paste-unnamed-${side}`, { number: String(at + 1) }));
    if (!known && taken.has(label)) throw new Problem(message('update-paste-not-shown', { label }));
    return label ? [{ at, label: known?.label ?? label, known }] : [];
  });
  refuseRepeated(named.map(({ label }) => label));
  return named;
}

function namesOf(lines: readonly { label: string }[]): Phrase {
  return listed(lines.map(({ label }) => quoted(label)));
}

export function pasteByName(
  project: Project,
  { block, hasLabels, top }: NamedBlock,
  words: Words,
  system: DecimalSign,
): Edit {
  const [[header, ...body], records] = [block, recordsOf(project)];
  const width = block.reduce((widest, row) => Math.max(widest, row.length), 0);
  const textsIn = (at: number): string[] => body.map((row) => row[at] ?? '');
  const columns = matched(
    Array.from({ length: width }, (_, at) => ({ at, name: header[at], texts: textsIn(at) })).slice(hasLabels ? 1 : 0),
    [...project.attributes, ...project.fields],
    [...records.attributes, ...records.fields],
    'column',
  );
  const labelled = hasLabels ? body.map(([name, ...texts], at) => ({ at: at + 1, name, texts })) : [];
  const rows = matched(labelled, project.objects, records.objects, 'row');

  const known = columns.flatMap((column) => column.known ?? []);
  const amongFields = known.length > 0 && known.every((column) => project.fields.includes(column));
  const isField = ({ at }: Named): boolean => {
    const filled = textsIn(at).filter((text) => text.trim());
    return amongFields || (filled.length > 0 && filled.filter(isWordText).length >= WORDY * filled.length);
  };
  const newId = idSource(project);
  const fresh = columns.filter((column) => !column.known);
  const fields = fresh.filter(isField).map(({ label }) => ({ id: newId(), label }));
  const attributes = fresh.filter((column) => !isField(column)).map(({ label }) => newAttribute(newId(), label));
  const objects = rows.filter((row) => !row.known).map(({ label }) => newObject(newId(), label));
  const lacking = hasLabels ? 0 : Math.max(0, top + body.length - project.objects.length);

  const write = (grown: Project): Edit => {
    const [findRow, findColumn] = [labelFinder(grown.objects), labelFinder([...grown.attributes, ...grown.fields])];
    const rowIds = hasLabels
      ? rows.map(({ at, label }) => ({ at, id: findRow(label)?.id ?? 0 }))
      : body.map((_, at) => ({ at: at + 1, id: grown.objects[top + at].id }));
    const columnIds = columns.map(({ at, label }) => ({ at, id: findColumn(label)?.id ?? 0 }));
    const places = rowIds.flatMap((row) => columnIds.map((column) => ({ row, column })));
    const entries = places.map(({ row, column }): GridEntry<string> => [
      row.id,
      column.id,
      block[row.at][column.at] ?? '',
    ]);
    return writeTexts(grown, entries, system, (at) => ({
      row: places[at].row.at + 1,
      column: places[at].column.at + 1,
    }));
  };
  const label = message('edit-paste');
  const additions = [
    ...(fields.length > 0 ? insertFields(project, fields) : []),
    insert('attributes', attributes, project.attributes.length),
    insert('objects', objects, project.objects.length),
  ];
  const edit = inSequence(label, project, [
    () => ({ label, commands: additions }),
    (current) => addLines(current, 'objects', current.objects.length, words, lacking),
    write,
  ]);
  const said = applicable<Phrase>([
    known.length > 0 && message('update-pasted-columns', { count: known.length, names: namesOf(known) }),
    rows.length > objects.length && message('update-pasted-rows', { count: rows.length - objects.length }),
    !hasLabels && message('update-pasted-in-order'),
    objects.length > 0 &&
      message('update-pasted-new', { side: 'objects', count: objects.length, names: namesOf(objects) }),
    attributes.length > 0 &&
      message('update-pasted-new', { side: 'attributes', count: attributes.length, names: namesOf(attributes) }),
    fields.length > 0 && message('update-pasted-fields', { count: fields.length, names: namesOf(fields) }),
    edit.reading,
  ]);
  return { ...edit, reading: joined(said) };
}
