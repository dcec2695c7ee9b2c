// The rows and columns that knowledge can be about: those of the analysis, and those that they are made of.
import { groupBy } from '../../math/arrays';
import { analysisOf, recordsOf, type Project } from '../../model/project';
import { areSameIds } from '../../model/records/derived-lines';
import { byId, labelSet, type Attribute, type Axis, type Id, type Line } from '../../model/records/table';
import { lineage } from '../../tabulation/as-analyzed';
import { nameOfColumn } from '../../tabulation/losses';
import { objectFinder } from './match-rows';

/** The attributes that some columns of the find list give, or one step of the typology. */
export interface Level {
  /** Of those columns; empty in a plain table. */
  name: string;
  attributes: Attribute[];
}

function everyLine(project: Project, axis: Axis): Line[] {
  const { variants, merges } = analysisOf(project).choices;
  const others = axis === 'objects' ? [] : [...project.derivedAttributes, ...variants, ...merges];
  return [...recordsOf(project)[axis], ...others];
}

/** Those that a row or column is directly made of, or is a part of. */
export function sourcesOf(project: Project, axis: Axis, id: Id): Line[] {
  const ids = project.derivation?.makeup.get(id) ?? [];
  return ids.length > 0 ? everyLine(project, axis).filter((line) => ids.includes(line.id)) : [];
}

/** The analysis's rows or columns that are among the given ones, or descend from them. */
export function heirsOf(project: Project, axis: Axis, ids: ReadonlySet<Id>): Line[] {
  return project[axis].filter(({ id }) => [...lineage(project, id)].some((source) => ids.has(source)));
}

/** The analysis's attributes first. Sherds of a fabric without a form are called like the fabric, but that label means the fabric. */
export function attributeLevels(project: Project): Level[] {
  const records = recordsOf(project);
  const { attributesBy, variants } = analysisOf(project).choices;
  const behind = new Set(project.attributes.flatMap(({ id }) => [...lineage(project, id)]));
  const derived = project.derivedAttributes.filter(({ id }) => behind.has(id));
  const known = byId([...records.attributes, ...derived]);
  const isNamesake = ({ id, label }: Attribute): boolean =>
    known.has(id) && (project.derivation?.makeup.get(id) ?? []).some((part) => known.get(part)?.label === label);
  const recordedBy = project.findList?.attributes ?? [];
  const ownBy = attributesBy.length > 0 ? attributesBy : recordedBy;
  const levelOf = (by: readonly Id[], attributes: readonly Attribute[]): Level => ({
    name: by.map((column) => nameOfColumn(project, column)).join(' '),
    attributes: attributes.filter((attribute) => !isNamesake(attribute)),
  });
  const unmerged = (by: readonly Id[], attributes: readonly Attribute[]): Level =>
    levelOf(by, [...attributes, ...(areSameIds(by, ownBy) ? variants : [])]);
  return [
    levelOf(ownBy, project.attributes),
    unmerged(recordedBy, records.attributes),
    ...Array.from(groupBy(derived, ({ by }) => String(by)).values(), (same) => unmerged(same[0].by, same)),
  ];
}

/** Each label once: the first level that has it keeps it. */
export function firstOfEach<Own extends Line>(levels: readonly (readonly Own[])[]): Own[] {
  return Array.from(groupBy(levels.flat(), ({ label }) => label).values(), ([first]) => first);
}

/** All that a label can name, the analysis's own rows and columns before those behind them. */
export function namedLines(project: Project): Pick<Project, Axis> {
  return {
    objects: firstOfEach([project.objects, recordsOf(project).objects]),
    attributes: firstOfEach(attributeLevels(project).map(({ attributes }) => attributes)),
  };
}

/** Looks in each of the sets in turn, for the very label before a like one. */
export function finderIn(sets: (readonly Line[])[]): (text: string) => Line | undefined {
  const finders = sets.map((lines) => objectFinder(lines));
  return (text) => {
    const found = finders.flatMap((find) => find(text) ?? []);
    return found.find(({ label }) => label === text) ?? found.at(0);
  };
}

/** Contexts and features may both be numbered from 1. The labels are of the set that the heading names, or that has more of them. */
export function objectsMeant(
  project: Project,
  labels: string[],
  headings: string[],
): { sets: (readonly Line[])[]; ambiguous: string[] } {
  const sets = [project.objects, recordsOf(project).objects];
  const isNamed = (column?: Id | null): boolean => headings.includes(nameOfColumn(project, column).toLowerCase());
  if (isNamed(analysisOf(project).choices.objectsBy)) return { sets, ambiguous: [] };
  if (isNamed(project.findList?.objects.at(-1))) return { sets: sets.toReversed(), ambiguous: [] };
  const [own, recorded] = sets.map(labelSet).map((known) => labels.filter((label) => known.has(label)));
  if (recorded.length > own.length) return { sets: sets.toReversed(), ambiguous: [] };
  const [findOwn, findRecorded] = sets.map((lines) => objectFinder(lines));
  const isAnother = (label: string): boolean => {
    const [row, namesake] = [findOwn(label), findRecorded(label)];
    return (
      row !== undefined &&
      row.id !== namesake?.id &&
      String(project.derivation?.makeup.get(row.id)) !== String(namesake?.id)
    );
  };
  const isTie = recorded.length === own.length;
  return { sets, ambiguous: isTie ? own.filter((label) => recorded.includes(label) && isAnother(label)) : [] };
}
