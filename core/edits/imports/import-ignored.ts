// The finds that an analysis ignores, from a file with the columns object,attribute,reason.
import { findAmounts } from '../../interpretation/find-amounts';
import { message } from '../../language/message';
import type { PlainSheet } from '../../model/files/imported';
import { analysisOf, recordsOf, type Project } from '../../model/project';
import { type Id } from '../../model/records/table';
import { Problem } from '../../problem';
import { lineage, unmergedAttributes } from '../../tabulation/as-analyzed';
import { ignoreRecorded } from '../choices/ignoring';
import type { Edit } from '../edit';
import type { Correction } from './correction';
import { ATTRIBUTE_HEADING, OBJECT_HEADING, headedLines } from './headed-lines';
import { finderIn, objectsMeant } from './levels';

export interface IgnoredImport {
  edit: Edit;
  changes: Correction['changes'];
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
