import { currentResult, type Interpretation } from '../../interpretation/interpret';
import { hasOwnStages, idsWithin, namedStages, shownArrangement } from '../../interpretation/own-stages';
import { message } from '../../language/message';
import type { Words } from '../../language/words';
import { isDeepEqual } from '../../math/equal';
import { analysisOf, idSource, ownRuns, type Project } from '../../model/project';
import { byId, indexById, type Id } from '../../model/records/table';
import { NEW_ID, arrangementOf, stageIdsOf, type Certainty, type Run, type Since } from '../../model/results/result';
import { packed, readRun, unpacked } from '../../model/results/stored-run';
import { Problem } from '../../problem';
import { isTakenOut } from '../../selection/selection';
import { inAnalysis } from '../../tabulation/as-analyzed';
import { edited } from '../apply';
import { insert, remove, update, type Command, type Edit } from '../edit';
import { changeAnalysis, withKnownFields } from './analysis';
import { withKeptStages } from './keep-stages';
import { namingAfter } from './naming';
import { lettersStay, namesFollow, namesStay } from './stage-names';

/** `own` keeps the stages shown if the user has made them theirs. */
export type Keeping = 'never' | 'own' | 'always';

function changesSince(shown: Interpretation, run: Run): Since {
  const [before, now] = [shownArrangement(shown), arrangementOf(run)].map(stageIdsOf);
  const had = indexById([...shown.objects, ...shown.attributes]);
  const gone = [...run.setAside.objects, ...run.setAside.attributes].filter(({ id }) => had.has(id));
  return {
    takenOut: gone.filter(isTakenOut).map(({ id }) => id),
    dropped: gone.filter((line) => !isTakenOut(line)).map(({ id }) => id),
    joined: [...now.keys()].filter((id) => !before.has(id)),
    restaged: [...now].flatMap(([id, stage]) => {
      const was = before.get(id);
      return was && was !== stage && !shown.stages.some((old) => old.id === was && old.within === stage) ? [id] : [];
    }),
    stages: shown.stages.length,
    stability: shown.run.stability,
  };
}

function showing(project: Project, run: Run): Command[] {
  return [
    insert('runs', [packed(run)], project.runs.length),
    ...changeAnalysis(project, { currentRun: run.id }).commands,
  ];
}

/**
 * Keeps a new run beside the earlier ones, and shows it in its analysis, which need not be the current one any more.
 * Ids are given, and stages kept, only now, because edits go on during a run.
 */
export function addRun(project: Project, found: Run, keeping: Keeping = 'never'): Edit {
  if (!project.analyses.some(({ id }) => id === found.analysis)) throw new Problem(message('edit-analysis-gone'));
  const [own, newId] = [inAnalysis(project, found.analysis), idSource(project)];
  const id = newId();
  const named = <T extends { id: Id }>(item: T): T => (item.id === NEW_ID ? { ...item, id: newId() } : item);
  const stages = found.computed.stages.map(named);
  const fresh = { ...found, id, computed: { ...found.computed, stages }, strands: found.strands.map(named) };
  const [shown, label] = [currentResult(own), message('edit-analyze')];
  if (!shown) return { label, commands: showing(own, fresh) };

  const keeps = keeping === 'always' || (keeping === 'own' && hasOwnStages(shown));
  const run = keeps ? withKeptStages(own, shown, fresh) : fresh;
  const names = run.kept ? namesFollow(shown, run.kept) : namesStay(shown);
  const commands = [...showing(own, { ...run, since: changesSince(shown, run) }), ...names];
  return { label, commands: run.kept ? [...commands, ...lettersStay(edited(own, { commands }), shown)] : commands };
}

/**
 * Shows the stages that were computed in place of the user's, which stay in the list of runs. A stage that has the
 * objects it had keeps its name and dates; one that only resembles an earlier one does so `withNames`.
 */
export function takeFreshStages(project: Project, shown: Interpretation, withNames: boolean): Edit {
  const newId = idSource(project);
  const [id, named] = [newId(), byId(namedStages(shown))];
  const stages = shown.run.computed.stages.map((stage) => {
    const old = named.get(stage.id);
    const isSame = old && isDeepEqual(idsWithin(shown.objects, old).sort(), stage.objects.toSorted());
    return old && !isSame && !withNames ? { ...stage, id: newId() } : stage;
  });
  const run = {
    ...shown.run,
    id,
    computed: { ...shown.run.computed, stages },
    edited: null,
    kept: null,
    resting: null,
  };
  return {
    label: message('edit-fresh-stages'),
    commands: [...showing(project, { ...run, since: changesSince(shown, run) }), ...namesFollow(shown, run.computed)],
  };
}

export function addCertainty(project: Project, run: Run['id'], certainty: Certainty): Edit {
  const assessed = project.runs.filter(({ id }) => id === run).map((kept) => packed({ ...unpacked(kept), certainty }));
  return { label: message('edit-assess'), commands: [update('runs', assessed)] };
}

/** Brings back its settings and what it took of the table, so that it is current again unless the table has changed. */
export function showRun(project: Project, { id, settings, scope }: Run, words: Words): Edit {
  const restored = scope && withKnownFields(project, scope);
  const naming = restored && namingAfter(project, restored, words);
  const changes = { currentRun: id, settings, ...restored, ...naming };
  const [{ label, commands }, shown] = [
    changeAnalysis(project, changes, message('edit-show-run')),
    currentResult(project),
  ];
  return { label, commands: [...commands, ...(shown ? namesStay(shown) : [])] };
}

export function deleteRun(project: Project, run: Id, words: Words): Edit {
  const commands = [remove('runs', [run])];
  if (analysisOf(project).currentRun !== run) return { label: message('edit-delete-run'), commands };
  const successor = ownRuns(project).findLast((other) => other.id !== run && readRun(other));
  const instead = successor
    ? showRun(project, unpacked(successor), words)
    : changeAnalysis(project, { currentRun: null });
  return { label: message('edit-delete-run'), commands: [...instead.commands, ...commands] };
}
