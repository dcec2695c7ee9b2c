import { either, listed, message, quoted, type Message, type Phrase } from '../../language/message';
import type { Words } from '../../language/words';
import { groupBy } from '../../math/arrays';
import { analysisOf, idSource, recordsOf, type Project } from '../../model/project';
import { cleanLabel, unguardFormula, unusedLabel } from '../../model/records/cell-text';
import { areSameIds, type DerivedObject } from '../../model/records/derived-lines';
import { fieldValue, labelSet, newObject, type GridEntry, type Id } from '../../model/records/table';
import { applicable, letters } from '../../wording';
import { insert, ofRecords, update } from '../edit';
import { insertFields, setFieldTexts, withField } from '../records/fields';
import { describeChange, type Correction } from './correction';
import { keyFor, rivalKeys, type JoinKey } from './join-keys';
import { targetsFor, textsInLines } from './join-targets';
import { objectFinder, rivalColumns, type JoinLayout } from './match-rows';

/** What joining would do. Its `changes` list all that did not simply match. */
export interface Join extends Pick<Correction, 'changes' | 'edit'> {
  /** Of the objects, or of the values that it joins through. */
  matched: number;
  total: number;
  /** Where the values go, unless the file's labels are simply those of the table. */
  reach: Message | null;
  /** That the labels could be in another column, or mean something else. */
  doubts: Message[];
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
export function likelyFields(project: Project, layout: JoinLayout, words: Words): JoinColumn[] {
  const finds = labelSet(recordsOf(project).attributes);
  return namedColumns(layout, words).filter(({ column, name }) => column !== layout.labels && !finds.has(name));
}

export function describeKey({ field }: JoinKey): Message {
  return field ? message('level-key-values', { field: field.label }) : message('level-key-labels');
}

function doubtsAbout(project: Project, key: JoinKey, layout: JoinLayout, words: Words): Message[] {
  const names = new Map(namedColumns(layout, words).map(({ column, name }) => [column, quoted(name)]));
  const chosen = names.get(layout.labels) ?? '';
  const columns = rivalColumns(key.names, layout).flatMap((column) => names.get(column) ?? []);
  const keys = rivalKeys(project, layout).map(describeKey);
  return applicable([
    columns.length > 0 && message('join-rival-columns', { chosen, rivals: listed(columns) }),
    keys.length > 0 &&
      message('level-join-rival-keys', { column: chosen, key: describeKey(key), rivals: either(keys) }),
  ]);
}

/** The rows under the header, by the value that they name. */
function rowsByValue({ names }: JoinKey, { sheet, labels, header }: JoinLayout): Map<string | undefined, string[][]> {
  const find = objectFinder(names);
  const rows = sheet.rows.slice(header + 1).filter((row) => row.some(Boolean));
  return groupBy(rows, (row) => find(row[labels])?.value);
}

/** The rows that the key's values give an analysis. Those of a column of the list are made if none has asked for them yet. */
function groupsOf({ derivedObjects }: Project, key: JoinKey, newId: () => Id): Map<string, DerivedObject> {
  const by = applicable([key.field?.id]);
  const groups = new Map(derivedObjects.filter((row) => areSameIds(row.by, by)).map((row) => [row.key, row]));
  for (const value of key.isOfLines ? key.holders.keys() : [])
    if (!groups.has(value)) groups.set(value, { ...newObject(newId(), value), by, key: value });
  return groups;
}

/** In an analysis of groups, the project's noun is theirs, and cannot name the recorded objects. */
function wordingFor(
  project: Project,
  key: JoinKey,
  matched: string[],
): Record<'unmatched' | 'lacking', Message> & Pick<Join, 'reach'> {
  const [field, count] = [key.field?.label ?? '', matched.flatMap((value) => key.holders.get(value) ?? []).length];
  if (key.field)
    return {
      unmatched: message('level-join-unmatched', { field }),
      lacking: message('level-join-lacking', { field }),
      reach: key.isOfLines ? message('level-join-to-groups', { field }) : message('level-join-to-holders', { count }),
    };
  if (analysisOf(project).choices.objectsBy === null)
    return { unmatched: message('join-unmatched'), lacking: message('join-lacking'), reach: null };
  return {
    unmatched: message('level-join-unmatched-rows'),
    lacking: message('level-join-lacking-rows'),
    reach: message('level-join-to-recorded'),
  };
}

/**
 * Adds the columns as fields, or fills the fields of the same name. A blank erases nothing, and an object whose rows
 * disagree about a field gets no value in it.
 */
export function joinFields(project: Project, layout: JoinLayout, columns: JoinColumn[], words: Words): Join {
  const [records, key, newId] = [recordsOf(project), keyFor(project, layout.through), idSource(project)];
  const targets = targetsFor(
    records,
    columns.map(({ name }) => name),
    newId,
  );
  const inLines = targets.map(({ field }) => textsInLines(records, field.id));
  const [rowsOf, groups] = [rowsByValue(key, layout), groupsOf(records, key, newId)];
  const labelsIn = (rows: string[][] = []): string[] => rows.map((row) => cleanLabel(row[layout.labels]));

  const entries: GridEntry<string>[] = targets.flatMap((target) => target.entries);
  const [torn, replaced, loose]: Message[][] = [[], [], []];
  for (const [value, holders] of key.holders) {
    const rows = rowsOf.get(value) ?? [];
    for (const label of new Set(labelsIn(rows)))
      if (label !== value) loose.push(message('join-matched-as', { written: label, label: value }));
    targets.forEach(({ field: { id, label } }, at) => {
      const written = rows.map((row) => unguardFormula(cleanLabel(row[columns[at].column])));
      const [text, ...others] = [...new Set(written)].filter(Boolean);
      if (others.length > 0)
        torn.push(message('labelled', { label: `${value}, ${label}`, text: either([text, ...others]) }));
      if (!text || others.length > 0) return;
      // What was typed for a group itself would hide what its members are given.
      const group = groups.get(value);
      if (group) groups.set(value, withField(group, id, key.isOfLines ? text : ''));
      for (const object of applicable([...holders, group])) {
        const before = [...(inLines[at].get(object.id) ?? [fieldValue(object, id)])].filter(Boolean);
        if (before.some((old) => old !== text))
          replaced.push(describeChange(`${object.label}, ${label}`, before.join(' / '), text));
      }
      for (const object of holders) entries.push([object.id, id, text]);
    });
  }

  const values = [...key.holders.keys()];
  const matched = values.filter((value) => rowsOf.has(value));
  const { unmatched, lacking, reach } = wordingFor(project, key, matched);
  const renamed = targets.flatMap(({ field: { label } }, at): Phrase[] =>
    label === columns[at].name ? [] : [message('join-matched-as', { written: columns[at].name, label })],
  );
  const changes = [
    { heading: unmatched, items: labelsIn(rowsOf.get(undefined)).map((label) => label || message('join-no-label')) },
    { heading: lacking, items: values.filter((value) => !rowsOf.has(value)) },
    { heading: message('join-loose'), items: loose },
    { heading: message('join-torn'), items: torn },
    { heading: message('join-replaced'), items: replaced },
    { heading: message('level-join-renamed'), items: renamed },
  ];
  const isNew = ({ id }: DerivedObject): boolean => id >= records.nextId;
  const commands = [
    ...insertFields(
      records,
      targets.filter((target) => target.isNew).map(({ field }) => field),
    ),
    setFieldTexts(records, entries),
    update(
      'derivedObjects',
      [...groups.values()].filter((group) => !isNew(group)),
    ),
    insert('derivedObjects', [...groups.values()].filter(isNew), records.derivedObjects.length),
  ];
  return {
    matched: matched.length,
    total: values.length,
    reach,
    doubts: doubtsAbout(project, key, layout, words),
    changes: changes.filter(({ items }) => items.length > 0),
    edit: ofRecords({ label: message('edit-join'), commands }),
  };
}
