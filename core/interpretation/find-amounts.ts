import { getOrAdd } from '../math/maps';
import { analysisOf, recordsOf, type Project } from '../model/project';
import { linesById, type Axis, type Id } from '../model/records/table';
import { asAnalyzed } from '../tabulation/as-analyzed';

/** The analysis before it ignores, splits or merges anything. */
function beforeTypology(project: Project, isRecorded: Record<Axis, boolean>): Project {
  const analysis = analysisOf(project);
  const choices = {
    ...analysis.choices,
    ...{ ignored: [], variants: [], merges: [] },
    ...(isRecorded.objects && { objectsBy: null }),
    ...(isRecorded.attributes && { attributesBy: [] }),
  };
  return asAnalyzed({ ...project, analyses: [{ ...analysis, choices }] });
}

/** Gives what a find adds to the table unless it is ignored. Its object and attribute are the analysis's or recorded ones. */
export function findAmounts(project: Project): (object: Id, attribute: Id) => number {
  const recorded = linesById(recordsOf(project));
  const tables = new Map<string, Project>();
  return (object, attribute) => {
    const [objects, attributes] = [recorded.has(object), recorded.has(attribute)];
    const { cells } = getOrAdd(tables, String([objects, attributes]), () =>
      beforeTypology(project, { objects, attributes }),
    );
    return cells.get(object)?.get(attribute) ?? 0;
  };
}
