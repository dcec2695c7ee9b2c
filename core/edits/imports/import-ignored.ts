// The finds that an analysis ignores, from a file with the columns object,attribute,reason.
import { findAmounts } from '../../interpretation/find-amounts';
import { message } from '../../language/message';
import type { PlainSheet } from '../../model/files/imported';
import { analysisOf, recordsOf, type Project } from '../../model/project';
import { labelSet, type Id, type Line } from '../../model/records/table';
import { Problem } from '../../problem';
import { lineage, unmergedAttributes } from '../../tabulation/as-analyzed';
import { nameOfColumn } from '../../tabulation/losses';
import { ignoreRecorded } from '../choices/ignoring';
import type { Edit } from '../edit';
import type { Correction } from './correction';
import { ATTRIBUTE_HEADING, headedLines, heading } from './headed-lines';
import { objectFinder } from './match-rows';

const OBJECT_HEADING = heading(
  'objects?|objekte?|objets?|graves?|grab|tombe|contexts?|kontext|contexte|us|unit|features?|befund|structure|site|pit|grube|fosse',
);

export interface IgnoredImport {
  edit: Edit;
  changes: Correction['changes'];
}

/** Looks in each of the sets in turn, for the very label before a like one. */
function finderIn(sets: (readonly Line[])[]): (text: string) => Line | undefined {
  const finders = sets.map((lines) => objectFinder(lines));
  return (text) => {
    const found = finders.flatMap((find) => find(text) ?? []);
    return found.find(({ label }) => label === text) ?? found.at(0);
  };
}

/** Contexts and features may both be numbered from 1. The labels are of the set that the heading names, or that has more of them. */
function objectsMeant(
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

/** What a merge or a variant holds of an object's finds. They are ignored as those, and so whatever the typology. */
function attributesBehind(project: Project, object: Id, attribute: Id): Id[] {
  const { choices, excluded } = analysisOf(project);
  const takes = (objects: Id[]): boolean => objects.some((row) => lineage(project, row).has(object));
  const members = choices.merges.find(({ id }) => id === attribute)?.members.filter((id) => !excluded.includes(id));
  return (members ?? [attribute]).flatMap((member) => {
    const variant = choices.variants.find(({ id }) => id === member);
    if (variant) return takes(variant.objects) ? [variant.of] : [];
    return members && choices.variants.some(({ of, objects }) => of === member && takes(objects)) ? [] : [member];
  });
}

/** Its labels are those of the analysis's table, or else recorded ones. What is ignored already stays so. */
export function importIgnored(project: Project, sheets: PlainSheet[]): IgnoredImport {
  const records = recordsOf(project);
  const findAttribute = finderIn([project.attributes, unmergedAttributes(project), records.attributes]);
  const anyObject = finderIn([project.objects, records.objects]);
  const lines = headedLines(sheets, [OBJECT_HEADING, ATTRIBUTE_HEADING], (text) =>
    Boolean(anyObject(text) ?? findAttribute(text)),
  );
  if (!lines) throw new Problem(message('decision-ignored-columns'));
  const headings = (sheets[0].rows.find((row) => row.filter(Boolean).length > 1) ?? []).filter(Boolean);
  const labels = [...new Set(lines.map(([label]) => label))];
  const { sets, ambiguous } = objectsMeant(
    project,
    labels,
    headings.map((text) => text.trim().toLowerCase()),
  );
  const [findObject, amountOf] = [finderIn(sets), findAmounts(project)];
  const entries = lines.map(([row, column, reason]) => {
    const [object, attribute] = [findObject(row), findAttribute(column)];
    const finds =
      object &&
      attribute &&
      attributesBehind(project, object.id, attribute.id)
        .filter((source) => amountOf(object.id, source) > 0)
        .map((source) => ({ find: [object.id, source] as const, reason }));
    return { label: `${row} × ${column}`, finds };
  });
  const labelsOf = (some: typeof entries): string[] => [...new Set(some.map(({ label }) => label))];
  const changes = [
    { heading: message('decision-ignored-unmatched'), items: labelsOf(entries.filter(({ finds }) => !finds)) },
    { heading: message('decision-ignored-empty'), items: labelsOf(entries.filter(({ finds }) => finds?.length === 0)) },
    { heading: message('decision-ignored-ambiguous'), items: ambiguous },
  ];
  return {
    edit: ignoreRecorded(
      project,
      entries.flatMap(({ finds }) => finds ?? []),
    ),
    changes: changes.filter(({ items }) => items.length > 0),
  };
}
