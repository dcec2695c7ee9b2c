import { VERSION } from '../about';
import { Random } from '../math/random';
import { scopeOf } from '../model/choices/scope';
import { analysisOf, currentRun, type Project } from '../model/project';
import { NEW_ID, type Generation, type Run, type StrandRecord } from '../model/results/result';
import { fingerprintOf } from '../selection/fingerprint';
import { rounded } from '../wording';
import { engineInput } from './1-input/input';
import { settingsRemarks } from './1-input/settings-remarks';
import { lacksDimension } from './4-search/chronology';
import { strandRecords } from './5-structure/strand-records';
import { modelShareOf } from './6-average/average';
import { matchClasses } from './7-stages/matching';
import { followEvidence } from './8-knowledge/follow-evidence';
import { followGuide } from './8-knowledge/follow-guide';
import { statementsOf } from './8-knowledge/known';
import { settleStages } from './8-knowledge/settle-stages';
import { startOrdination } from './9-doubt/ordination';
import type { Search } from './evolution';
import { solve } from './pipeline';
import { ONE_THREAD, type Threads } from './threads';

/** Two halves of a table overlap by a third (Jaccard) by chance, so strands must be more alike than stages to be the same. */
const SAME_STRAND = 0.6;

/** A strand that continues one of the run shown takes its id, and so keeps its name. */
function continued(project: Project, strands: StrandRecord[]): StrandRecord[] {
  const previous = currentRun(project)?.strands ?? [];
  const [now, before] = [strands, previous].map((records) => records.map(({ objects }) => objects));
  const matches = matchClasses(now, before, SAME_STRAND);
  return strands.map((strand, index) => ({ ...strand, id: previous[matches[index]]?.id ?? NEW_ID }));
}

/** Runs the project's current analysis. The run and its new stages get their ids in `addRun`. */
export function analyze(
  project: Project,
  report: (generation: Generation) => void = () => undefined,
  threads: Threads = ONE_THREAD,
): Run {
  const analysis = analysisOf(project);
  const [{ settings }, scope] = [analysis, scopeOf(analysis)];
  const input = engineInput(project, settings);
  const { objects, attributes, finds, selection } = input;
  const history: Generation[] = [];
  const search: Search = {
    settings,
    random: new Random(settings.seed),
    threads,
    report: (generation) => {
      history.push(generation);
      report(generation);
    },
  };
  const pendingOrdination = startOrdination(input, threads);
  const solution = solve(finds, input.strands, search);
  const guided = followGuide(input, solution, statementsOf(project, input, settings), search);
  const { guidance } = guided;
  const { survey } = guided.solution;
  const ordination = pendingOrdination();
  const { division, remarks: doubts, ...evidence } = followEvidence(project, input, { guided, ordination }, search);
  const remarks = settingsRemarks(settings);
  if (input.wastesCounts) remarks.push({ code: 'unused-counts' });
  remarks.push(...doubts);
  const stages = settleStages(project, input, division.stages, remarks);
  const least = settings.minStageSize ?? 0;
  if (stages.some((stage) => stage.objects.length < least)) remarks.push({ code: 'small-stage', least });
  const strands = continued(project, strandRecords(survey, input));
  const asked = input.strands?.count ?? 0;
  if (asked > Math.max(1, strands.length)) remarks.push({ code: 'fewer-strands', asked });
  const { chronology } = survey.parts[0];
  const parts = survey.parts.map(({ rows }) => rows.map((row) => objects[row].id));
  return {
    id: project.nextId,
    analysis: analysis.id,
    version: VERSION,
    settings,
    scope,
    fingerprint: fingerprintOf(project, { settings, scope, guidance }, selection),
    computed: { stages, groups: division.groups.map((columns) => columns.map((column) => attributes[column].id)) },
    edited: null,
    kept: null,
    resting: null,
    since: null,
    structure: survey.structure,
    shuffleTest: solution.shuffleTest,
    strands,
    modelShare: rounded(chronology ? modelShareOf(chronology) : 0),
    furtherDimension: chronology !== null && lacksDimension(chronology),
    stability: rounded(solution.stabilityOf(guided.solution.stages, guided.following)),
    parts: parts.length > 1 ? parts : [],
    setAside: selection.setAside,
    ...evidence,
    guidance,
    ordination,
    certainty: null,
    history,
    remarks,
  };
}
