import { either, listed, message, quoted, type Message } from '../../language/message';
import type { Words } from '../../language/words';
import { groupBy } from '../../math/arrays';
import { idSource, type Project } from '../../model/project';
import { cleanLabel, unguardFormula, unusedLabel } from '../../model/records/cell-text';
import { fieldValue, labelSet, type Field, type GridEntry, type TableObject } from '../../model/records/table';
import { letters } from '../../wording';
import { insertFields, setFieldTexts } from '../records/fields';
import { describeChange, type Correction } from './correction';
import { objectFinder, rivalColumns, type JoinLayout } from './match-rows';

/** What joining would do. Its `changes` list all that did not simply match. */
export interface Join extends Correction {
  matched: number;
  /** That the labels could be in another column. */
  doubt: Message | null;
}

export interface JoinColumn {
  column: number;
  name: string;
}

/** The columns that hold anything under the header, each under a name of its own. */
export function namedColumns({ sheet: { rows }, header }: JoinLayout, words: Words): JoinColumn[] {
  const [body, taken] = [rows.slice(header + 1), new Set<string>()];
  return [...rows[0].keys()]
    .filter((column) => body.some((row) => row[column]))
    .map((column) => {
      const name = unusedLabel(
        cleanLabel(rows[header]?.[column] ?? '') || words.t('join-column', { letter: letters(column) }),
        taken,
      );
      taken.add(name);
      return { column, name };
    });
}

/** All but the labels, and any that the project has as attributes. */
export function likelyFields({ attributes }: Project, layout: JoinLayout, words: Words): JoinColumn[] {
  const finds = labelSet(attributes);
  return namedColumns(layout, words).filter(({ column, name }) => column !== layout.labels && !finds.has(name));
}

function doubtAbout({ objects }: Project, layout: JoinLayout, words: Words): Message | null {
  const names = new Map(namedColumns(layout, words).map(({ column, name }) => [column, quoted(name)]));
  const rivals = rivalColumns(objects, layout).flatMap((column) => names.get(column) ?? []);
  return rivals.length > 0
    ? message('join-rival-columns', { chosen: names.get(layout.labels) ?? '', rivals: listed(rivals) })
    : null;
}

/** The rows under the header, by the object that they name. */
function rowsByObject(
  { objects }: Project,
  { sheet, labels, header }: JoinLayout,
): Map<TableObject | undefined, string[][]> {
  const find = objectFinder(objects);
  const rows = sheet.rows.slice(header + 1).filter((row) => row.some(Boolean));
  return groupBy(rows, (row) => find(row[labels]));
}

/**
 * Adds the columns as fields, or fills the fields of the same name. A blank erases nothing, and an object whose rows
 * disagree about a field gets no value in it.
 */
export function joinFields(project: Project, layout: JoinLayout, columns: JoinColumn[], words: Words): Join {
  const newId = idSource(project);
  const known = new Map(project.fields.map((field) => [field.label, field]));
  const fields = columns.map(({ name }): Field => known.get(name) ?? { id: newId(), label: name });
  const added = fields.filter(({ label }) => !known.has(label));
  const rowsOf = rowsByObject(project, layout);
  const labelsIn = (rows: string[][] = []): string[] => rows.map((row) => cleanLabel(row[layout.labels]));

  const entries: GridEntry<string>[] = [];
  const [torn, replaced, loose]: Message[][] = [[], [], []];
  for (const object of project.objects) {
    const rows = rowsOf.get(object) ?? [];
    for (const label of new Set(labelsIn(rows)))
      if (label !== object.label) loose.push(message('join-matched-as', { written: label, label: object.label }));
    fields.forEach(({ id, label }, at) => {
      const written = rows.map((row) => unguardFormula(cleanLabel(row[columns[at].column])));
      const texts = [...new Set(written)].filter(Boolean);
      const [where, before] = [`${object.label}, ${label}`, fieldValue(object, id)];
      if (texts.length > 1) torn.push(message('labelled', { label: where, text: either(texts) }));
      if (texts.length !== 1) return;
      if (before && before !== texts[0]) replaced.push(describeChange(where, before, texts[0]));
      entries.push([object.id, id, texts[0]]);
    });
  }

  const lacking = project.objects.filter((object) => !rowsOf.has(object)).map(({ label }) => label);
  const unmatched = labelsIn(rowsOf.get(undefined)).map((label) => label || message('join-no-label'));
  const changes = [
    { heading: message('join-unmatched'), items: unmatched },
    { heading: message('join-lacking'), items: lacking },
    { heading: message('join-loose'), items: loose },
    { heading: message('join-torn'), items: torn },
    { heading: message('join-replaced'), items: replaced },
  ];
  return {
    matched: project.objects.length - lacking.length,
    doubt: doubtAbout(project, layout, words),
    changes: changes.filter(({ items }) => items.length > 0),
    edit: { label: message('edit-join'), commands: [...insertFields(project, added), setFieldTexts(project, entries)] },
  };
}
