import { getOrAdd } from '../../math/maps';
import type { Analysis } from '../../model/choices/analysis';
import type { Scope } from '../../model/choices/scope';
import { analysisOf, idSource, ownAnnotations, ownRuns, type Project } from '../../model/project';
import type { Id } from '../../model/records/table';
import type { Annotation } from '../../model/results/annotations';
import type { Arrangement, Run } from '../../model/results/result';
import { packed, unpacked, type StoredRun } from '../../model/results/stored-run';
import { fingerprintOf, isOutOfDate } from '../../selection/fingerprint';
import { asAnalyzed } from '../../tabulation/as-analyzed';
import { idsIn } from '../apply';
import { withEachFigure } from './figures';

/** Gives each old id one new one, the same every time. */
type Renumbering = (id: Id) => Id;

function renumbering(project: Project): Renumbering {
  const [newId, given] = [idSource(project), new Map<Id, Id>()];
  return (id) => getOrAdd(given, id, newId);
}

function copyOfScope<T extends Scope>(scope: T, fresh: Renumbering): T {
  return { ...scope, pins: Object.fromEntries(Object.entries(scope.pins).map(([id, stage]) => [id, fresh(stage)])) };
}

function copyOfRun(project: Project, run: Run, fresh: Renumbering): Run {
  const restaged = ({ stages, groups, transitional }: Arrangement): Arrangement => ({
    stages: stages.map(({ id, objects, within }) => ({
      id: fresh(id),
      objects,
      ...(within && { within: fresh(within) }),
    })),
    groups,
    ...(transitional && { transitional: transitional.map(([object, stage]) => [object, fresh(stage)]) }),
  });
  const under = (scope: Scope): Project => asAnalyzed({ ...project, analyses: [{ ...analysisOf(project), ...scope }] });
  const scope = run.scope ?? analysisOf(project);
  return {
    ...run,
    id: fresh(run.id),
    analysis: fresh(run.analysis),
    scope: run.scope && copyOfScope(run.scope, fresh),
    // The fingerprint covers the ids of the stages that objects are pinned to.
    fingerprint: isOutOfDate(under(scope), run)
      ? run.fingerprint
      : fingerprintOf(under(copyOfScope(scope, fresh)), run),
    computed: restaged(run.computed),
    edited: run.edited && restaged(run.edited),
    kept: run.kept && restaged(run.kept),
    resting: run.resting && restaged(run.resting),
    strands: run.strands.map((strand) => ({ ...strand, id: fresh(strand.id) })),
  };
}

function copyOfAnnotation(annotation: Annotation, fresh: Renumbering): Annotation {
  const copy = { ...annotation, id: fresh(annotation.id), analysis: fresh(annotation.analysis) };
  if (copy.kind === 'strand') copy.strand = fresh(copy.strand);
  else if (copy.kind !== 'highlight' && copy.stage !== null) copy.stage = fresh(copy.stage);
  return copy;
}

/** The current analysis with its runs and annotations, under ids of their own. A copy is never finished. */
export function copyOfAnalysis(project: Project): { analysis: Analysis; runs: StoredRun[]; annotations: Annotation[] } {
  const [source, next] = [analysisOf(project), renumbering(project)];
  const owned = new Set([source.id, ...[...ownRuns(project), ...ownAnnotations(project)].flatMap(idsIn)]);
  // What points to a stage that is gone stays as it is: a new id would be in no list, and so be handed out again.
  const fresh: Renumbering = (id) => (owned.has(id) ? next(id) : id);
  const { id, currentRun, comparedWith, comparedRun, runNotes } = source;
  const restranded = withEachFigure(source, (figure) => ({ ...figure, strand: figure.strand && fresh(figure.strand) }));
  return {
    analysis: {
      ...copyOfScope(restranded, fresh),
      id: fresh(id),
      currentRun: currentRun && fresh(currentRun),
      comparedWith: comparedWith && fresh(comparedWith),
      comparedRun: comparedRun && fresh(comparedRun),
      runNotes: Object.fromEntries(Object.entries(runNotes).map(([run, notes]) => [fresh(Number(run)), notes])),
      finished: null,
    },
    runs: ownRuns(project).map((run) => packed(copyOfRun(project, unpacked(run), fresh))),
    annotations: ownAnnotations(project).map((annotation) => copyOfAnnotation(annotation, fresh)),
  };
}
