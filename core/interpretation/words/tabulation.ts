// How an analysis's table was made of the records, in sentences.
import { clauses, joined, listed, message, quoted, type Message, type Phrase } from '../../language/message';
import { sum } from '../../math/arrays';
import { describeCondition } from '../../model/choices/filter-words';
import { analysisOf, type Project } from '../../model/project';
import type { Id } from '../../model/records/table';
import { fieldsAndColumns, nameOfColumn } from '../../tabulation/losses';
import { applicable } from '../../wording';
import { decisionsOfKind, skippedLineCount } from '../decisions';
import { measureColumns } from '../measure';

const MOST_NAMED = 20;

/** What the objects, the attributes and the measure are. Of a plain table as it was recorded there is nothing to say. */
export function describeSource(project: Project): Message[] {
  const { findList, findLines } = project;
  const { objectsBy, attributesBy } = analysisOf(project).choices;
  const names = (columns: Id[]): Phrase[] => columns.map((column) => quoted(nameOfColumn(project, column)));
  if (!findList)
    return objectsBy === null ? [] : [message('decision-grouped', { field: nameOfColumn(project, objectsBy) })];
  const measure = measureColumns(project);
  return [
    message('decision-from-list', {
      lines: findLines.length,
      objects: listed(names(objectsBy === null ? findList.objects : [objectsBy])),
      attributes: attributesBy.length > 0 ? joined(names(attributesBy), ' × ') : listed(names(findList.attributes)),
      measure:
        measure.length > 0
          ? message('decision-sum-of', { columns: listed(names(measure)) })
          : message('decision-line-count'),
    }),
  ];
}

/** What was left out before the table was added up, and so is not among its rows and columns that are set aside. */
export function describeOmissions(project: Project): Message[] {
  const skipped = decisionsOfKind(project, 'skipped').map(({ subject, values }) =>
    describeCondition({ id: subject, values }, fieldsAndColumns(project)),
  );
  const rows = decisionsOfKind(project, 'excluded').filter(({ inGroup }) => inGroup);
  const ignored = decisionsOfKind(project, 'ignored');
  const labels = listed(
    rows.map(({ label }) => quoted(label)),
    MOST_NAMED,
  );
  return applicable([
    skipped.length > 0 &&
      message('decision-lines-skipped', { count: skippedLineCount(project), conditions: clauses(skipped) }),
    rows.length > 0 && message('decision-rows-left-out', { count: rows.length, labels }),
    ignored.length > 0 && message('decision-finds-ignored', { count: ignored.length }),
  ]);
}

export function describeTypology(project: Project): Message[] {
  const sizes = decisionsOfKind(project, 'merge').map(({ members }) => members.length);
  const merged = sizes.filter((size) => size > 1);
  const variants = decisionsOfKind(project, 'variant');
  return applicable([
    variants.length > 0 && message('decision-variants-split', { count: variants.length }),
    merged.length > 0 && message('decision-merged', { members: sum(merged), count: merged.length }),
    merged.length < sizes.length && message('decision-renamed', { count: sizes.length - merged.length }),
  ]);
}

/** Nothing for a table that is taken as it was imported. */
export function describeTabulation(project: Project): Message[] {
  const { objectsBy, attributesBy, measure } = analysisOf(project).choices;
  const isChosen = objectsBy !== null || attributesBy.length > 0 || measure !== null;
  return [...(isChosen ? describeSource(project) : []), ...describeOmissions(project), ...describeTypology(project)];
}
