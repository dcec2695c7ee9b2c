import { analysisOf, type Project } from '../../model/project';
import type { Id } from '../../model/records/table';
import { nameOfColumn } from '../../tabulation/losses';
import { decisionsOfKind, type Decision, type DecisionOf } from '../decisions';
import { measureColumns } from '../measure';

const SINGULAR = { objects: 'object', attributes: 'attribute' };

/** The columns are those of the find list, also where they are the imported ones. A plain table names only a grouping. */
export function choicesJson(project: Project): Record<string, unknown> {
  const [{ findList }, { objectsBy, attributesBy }] = [project, analysisOf(project).choices];
  const names = (columns: Id[] = []): string[] => columns.map((column) => nameOfColumn(project, column));
  const all = <Kind extends Decision['kind']>(kind: Kind): DecisionOf<Kind>[] => decisionsOfKind(project, kind);
  const passive = [
    ...all('passiveBy').map(({ label, values, reason }) => ({ field: label, values, reason })),
    ...all('passive').map(({ label, axis, reason }) => ({ label, kind: SINGULAR[axis], reason })),
  ];
  const pins = all('pin').map(({ label, stage, reason }) => ({ label, stage, reason }));
  return {
    objectsBy: names(objectsBy === null ? findList?.objects : [objectsBy]),
    attributesBy: names(attributesBy.length > 0 ? attributesBy : findList?.attributes),
    measure: names(measureColumns(project)),
    skippedLines: all('skipped').map(({ label, values, lines, reason }) => ({ column: label, values, lines, reason })),
    only: all('filter').map(({ label, values, reason }) => ({ field: label, values, reason })),
    leftOut: all('excluded').map(({ label, axis, inGroup, reason }) => ({
      label,
      kind: inGroup ? 'recorded row' : SINGULAR[axis],
      reason,
    })),
    ignoredFinds: all('ignored').map(({ object, attribute, reason }) => ({ object, attribute, reason })),
    variants: all('variant').map(({ label, of, objects, reason }) => ({ name: label, of, objects, reason })),
    merges: all('merge').map(({ label, members, reason }) => ({ name: label, attributes: members, reason })),
    ...(passive.length > 0 && { passive }),
    ...(pins.length > 0 && { pins }),
  };
}
