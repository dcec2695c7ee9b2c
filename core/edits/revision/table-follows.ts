// After an edit of the find list: the table that it now adds up to.
import { groupBy } from '../../math/arrays';
import { isDeepEqual } from '../../math/equal';
import { getOrAdd } from '../../math/maps';
import type { Condition } from '../../model/choices/scope';
import { idSource, type Project } from '../../model/project';
import type { Origin } from '../../model/records/derived-lines';
import {
  amountReader,
  codedColumn,
  codedKeys,
  keyOf,
  placeOfColumn,
  textsOf,
  type FindList,
} from '../../model/records/find-list';
import {
  AXES,
  byId,
  gridEntries,
  labelSet,
  newAttribute,
  newObject,
  type Axis,
  type CellValue,
  type GridEntry,
  type Id,
  type Line,
} from '../../model/records/table';
import { Sums } from '../../tabulation/draft';
import { edited } from '../apply';
import { insert, isEmptyCommand, remove, update, type Command } from '../edit';
import { setFieldTexts } from '../records/fields';

/** A line that was added, removed or changed. */
interface Change {
  before?: string[];
  after?: string[];
}

function changesBetween(before: Project, after: Project): Change[] {
  const old = byId(before.findLines);
  const changes: Change[] = [];
  for (const line of after.findLines) {
    const was = old.get(line.id);
    old.delete(line.id);
    if (was?.texts !== line.texts) changes.push({ before: was && textsOf(was), after: textsOf(line) });
  }
  return [...changes, ...Array.from(old.values(), (line) => ({ before: textsOf(line) }))];
}

/** The labels that no line has any more, each with the one that all its lines have instead, if there is one. */
function vanished(
  project: Project,
  list: FindList,
  by: readonly Id[],
  changes: Change[],
): Map<string, string | undefined> {
  const left = new Set(codedKeys(list, project.findLines, by).values);
  const gone = groupBy(changes, ({ before }) => keyOf(list, by, before ?? []));
  const entries = [...gone].filter(([key]) => !left.has(key));
  return new Map(
    entries.map(([key, own]) => {
      const [first, ...others] = new Set(own.map(({ after }) => keyOf(list, by, after ?? [])));
      return [key, others.length === 0 && first ? first : undefined];
    }),
  );
}

/** The lines whose name has changed to one that is free, under that name. */
function renamed<Own>(
  lines: readonly Own[],
  nameOf: (line: Own) => string,
  successors: Map<string, string | undefined>,
): [Own, string][] {
  const taken = new Set(lines.map(nameOf));
  return lines.flatMap((line): [Own, string][] => {
    const next = successors.get(nameOf(line));
    if (next === undefined || taken.has(next)) return [];
    taken.add(next);
    return [[line, next]];
  });
}

/** Derived rows and columns, and skipped values, follow a value that was corrected in all its lines. */
function rekeying(before: Project, project: Project, list: FindList, changes: Change[]): Command[] {
  const follow = <Own extends Line & Origin>(lines: readonly Own[]): Own[] =>
    [...groupBy(lines, ({ by }) => String(by)).values()]
      .filter(([{ by }]) => by.every((column) => placeOfColumn(list, column) >= 0))
      .flatMap((same) => renamed(same, ({ key }) => key, vanished(project, list, same[0].by, changes)))
      .map(([line, key]) => ({ ...line, key, label: line.label === line.key ? key : line.label }));
  const followed = ({ id, values }: Condition): Condition => {
    const known = codedColumn(list, before.findLines, id).values;
    const next = new Map(renamed(known, (value) => value, vanished(project, list, [id], changes)));
    return { id, values: values.map((value) => next.get(value) ?? value) };
  };
  const analyses = project.analyses.flatMap((analysis) => {
    const skipped = analysis.choices.skipped.map(followed);
    return isDeepEqual(skipped, analysis.choices.skipped)
      ? []
      : [{ ...analysis, choices: { ...analysis.choices, skipped } }];
  });
  return [
    update('derivedObjects', follow(project.derivedObjects)),
    update('derivedAttributes', follow(project.derivedAttributes)),
    update('analyses', analyses),
  ];
}

/** Nothing that the user has said about it would go with it. */
function isBare(project: Project, line: Line): boolean {
  const { id } = line;
  const isRelated = project.relations.some(({ earlier, later }) => earlier === id || later === id);
  const list = project.findList;
  const hasOwnFields =
    'fields' in line && Object.keys(line.fields).some((field) => !list || placeOfColumn(list, Number(field)) < 0);
  const hasCellNotes = gridEntries(project.cellNotes).some(([object, attribute]) => object === id || attribute === id);
  const isDated = id in project.typeDates || project.samples.some(({ object }) => object === id);
  return !line.notes && !(id in project.hints) && !isDated && !isRelated && !hasOwnFields && !hasCellNotes;
}

function renaming(project: Project, list: FindList, axis: Axis, changes: Change[]): Command[] {
  const lines: readonly Line[] = project[axis];
  const successors = vanished(project, list, list[axis], changes);
  return [
    update(
      axis,
      renamed(lines, ({ label }) => label, successors).map(([line, label]) => ({ ...line, label })),
    ),
  ];
}

/** Only a line with both an object and an attribute adds either to the table. */
function adding(project: Project, list: FindList, axis: Axis, changes: Change[]): Command[] {
  const [known, newId] = [labelSet(project[axis]), idSource(project)];
  const complete = changes.flatMap(({ after }) =>
    after && AXES.every((side) => keyOf(list, list[side], after)) ? [after] : [],
  );
  const labels = [...new Set(complete.map((texts) => keyOf(list, list[axis], texts)))].filter(
    (label) => !known.has(label),
  );
  const added = labels.map((label): Line => (axis === 'objects' ? newObject : newAttribute)(newId(), label));
  return [insert(axis, added, project[axis].length)];
}

/** The cells and fields of the objects whose lines have changed. */
function recounting(project: Project, list: FindList, changes: Change[]): Command[] {
  const { findLines } = project;
  const touched = new Set(
    changes.flatMap(({ before = [], after = [] }) => [before, after].map((texts) => keyOf(list, list.objects, texts))),
  );
  const objects = project.objects.filter(({ label }) => touched.has(label));
  const [rows, columns] = [objects, project.attributes].map((lines: readonly Line[], side) => {
    const { values, codes } = codedKeys(list, findLines, list[AXES[side]]);
    const idOf = new Map(lines.map(({ id, label }) => [label, id]));
    const ids = values.map((label) => idOf.get(label));
    return (at: number): Id | undefined => ids[codes[at]];
  });
  const [sums, amountAt, linesOf] = [new Sums(), amountReader(list, findLines, list.measure), new Map<Id, number[]>()];
  findLines.forEach((_, at) => {
    const [object, attribute] = [rows(at), columns(at)];
    if (object === undefined) return;
    getOrAdd(linesOf, object, () => []).push(at);
    if (attribute !== undefined) sums.add(object, attribute, amountAt(at));
  });
  const cells = objects.flatMap(({ id }) => {
    const [before, after] = [project.cells, sums.grid].map((grid) => grid.get(id) ?? new Map<Id, CellValue>());
    return [...new Set([...before.keys(), ...after.keys()])]
      .filter((attribute) => before.get(attribute) !== after.get(attribute))
      .map((attribute): GridEntry<CellValue> => [
        id,
        attribute,
        after.has(attribute) ? (after.get(attribute) ?? null) : 0,
      ]);
  });
  const texts = project.fields
    .filter(({ id }) => placeOfColumn(list, id) >= 0)
    .flatMap(({ id: field }) => {
      const { values, codes } = codedColumn(list, findLines, field);
      return [...linesOf].map(([object, [first, ...others]]): GridEntry<string> => {
        return [object, field, others.every((at) => codes[at] === codes[first]) ? values[codes[first]] : ''];
      });
    });
  return [{ type: 'cells', entries: cells }, setFieldTexts(project, texts)];
}

/** A slip that was corrected leaves no empty row or column behind. */
function tidying(project: Project, list: FindList, axis: Axis, changes: Change[]): Command[] {
  const [gone, lines] = [vanished(project, list, list[axis], changes), project[axis] as readonly Line[]];
  return [
    remove(
      axis,
      lines.filter((line) => gone.has(line.label) && isBare(project, line)).map(({ id }) => id),
    ),
  ];
}

export function keysFollowList(before: Project, after: Project): Command[] {
  const commands = after.findList && rekeying(before, after, after.findList, changesBetween(before, after));
  return commands?.filter((command) => !isEmptyCommand(command)) ?? [];
}

export function tableFollowsList(before: Project, after: Project): Command[] {
  const [list, changes] = [after.findList, changesBetween(before, after)];
  if (!list || changes.length === 0) return [];
  const onAxes = (step: typeof adding): ((project: Project) => Command[])[] =>
    AXES.map((axis) => (project) => step(project, list, axis, changes));
  const steps = [
    (project: Project): Command[] => rekeying(before, project, list, changes),
    ...onAxes(renaming),
    ...onAxes(adding),
    (project: Project): Command[] => recounting(project, list, changes),
    ...onAxes(tidying),
  ];
  let project = after;
  return steps.flatMap((step) => {
    const commands = step(project).filter((command) => !isEmptyCommand(command));
    project = edited(project, { commands });
    return commands;
  });
}
