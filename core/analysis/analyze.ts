import { VERSION } from '../about';
import { positionsOf, sequence } from '../math/arrays';
import { Random } from '../math/random';
import { correlation, kendallTau } from '../math/statistics';
import { analysisOf, currentRun, type Project } from '../model/project';
import { NEW_ID, arrangementOf, type Arrangement, type Generation, type Run, type StrandRecord } from '../model/result';
import { scopeOf } from '../model/scope';
import { settingsWarnings } from '../model/settings';
import { indexById, type Id } from '../model/table';
import { Problem } from '../problem';
import { compareLabels, listed, quoted, rounded } from '../wording';
import { fingerprintOf } from './1-input/fingerprint';
import { engineInput, type EngineInput } from './1-input/input';
import { modelShareOf } from './4-order/average';
import { lacksDimension } from './4-order/chronology';
import { strandRecords } from './5-structure/strand-records';
import type { Division } from './6-stages/divide';
import { cutLike, matchClasses, obeyEvidence } from './7-evidence/constraints';
import { dateAgreement } from './7-evidence/dating';
import { directionDoubts, followStratigraphy, reversed } from './7-evidence/stratigraphy';
import { ordinationOf } from './8-doubt/ordination';
import type { Search } from './evolution';
import { solve } from './pipeline';

const SUGGEST_COUNTS =
  'Most attributes are present in most objects, so presence alone tells little. The table holds counts: analyze it by counts instead.';

/** Two halves of a table overlap by a third (Jaccard) by chance, so strands must be more alike than stages to be the same. */
const SAME_STRAND = 0.6;

/** The stages that the user was looking at, as rows of the new analysis. */
function previousStages(project: Project, { objects }: EngineInput): { id: Id; rows: number[] }[] {
  const [run, rowOf] = [currentRun(project), indexById(objects)];
  const stages = run ? arrangementOf(run).stages : [];
  return stages.map(({ id, objects: members }) => ({ id, rows: members.flatMap((object) => rowOf.get(object) ?? []) }));
}

/**
 * Finds give no direction. Known dates do; failing those, the order faces as the one before it did,
 * or runs with the labels, which is at least the same for every seed.
 */
function facing(
  project: Project,
  input: EngineInput,
  division: Division,
): { division: Division; direction: Run['direction'] } {
  const { objects } = input;
  const order = division.stages.flat();
  const position = positionsOf(order);
  const byDates = project.dating
    ? dateAgreement(
        order.map((row) => objects[row]),
        project.dating,
      ).tau
    : 0;
  const asBefore = kendallTau(previousStages(project, input).flatMap(({ rows }) => rows.map((row) => position[row])));
  const byLabels = correlation(
    positionsOf(sequence(objects.length).sort((a, b) => compareLabels(objects[a].label, objects[b].label))),
    position,
  );
  return {
    division: (byDates || asBefore || byLabels) < 0 ? reversed(division) : division,
    direction: byDates ? 'dates' : 'arbitrary',
  };
}

/** Gives the stages the ids of those that they continue, and puts every object where its pin and relations demand. */
function settleStages(
  project: Project,
  input: EngineInput,
  found: number[][],
  warnings: string[],
): Arrangement['stages'] {
  const { objects, precedence } = input;
  const previous = previousStages(project, input);
  const previousRows = previous.map(({ rows }) => rows);
  const analysis = analysisOf(project);
  const pinned = objects.flatMap(({ id: object, label }, row) =>
    object in analysis.pins
      ? [{ row, label, stage: previous.findIndex(({ id }) => id === analysis.pins[object]) }]
      : [],
  );
  const lost = pinned.filter(({ stage }) => stage < 0).map(({ label }) => quoted(label));
  if (lost.length > 0)
    warnings.push(`The pins on ${listed(lost)} were passed over, because their stage no longer exists.`);

  let [stages, matches] = [found, matchClasses(found, previousRows)];
  if (pinned.some(({ stage }) => stage >= 0 && !matches.includes(stage))) {
    if (analysis.settings.stages !== null && analysis.settings.stages !== previous.length) {
      throw new Problem(
        'With that number of stages, a stage that objects are pinned to no longer exists. Remove the pins, or leave the number to the analysis.',
      );
    }
    [stages, matches] = [cutLike(found.flat(), previousRows), [...previous.keys()]];
    warnings.push(
      'The finds do not bear out a stage that objects are pinned to, so the new order was cut like the earlier one.',
    );
  }
  const pins = new Map(pinned.flatMap(({ row, stage }) => (stage < 0 ? [] : [[row, matches.indexOf(stage)] as const])));
  return obeyEvidence(stages, precedence, pins, (row) => objects[row].label)
    .map((rows, index) => ({
      id: previous[matches[index]]?.id ?? NEW_ID,
      objects: rows.map((row) => objects[row].id),
    }))
    .filter((stage) => stage.objects.length > 0);
}

/** A strand that continues one of the run shown takes its id, and so keeps its name. */
function continued(project: Project, strands: StrandRecord[]): StrandRecord[] {
  const previous = currentRun(project)?.strands ?? [];
  const [now, before] = [strands, previous].map((records) => records.map(({ objects }) => objects));
  const matches = matchClasses(now, before, SAME_STRAND);
  return strands.map((strand, index) => ({ ...strand, id: previous[matches[index]]?.id ?? NEW_ID }));
}

/** Runs the project's current analysis. The run and its new stages get their ids in `addRun`. */
export function analyze(project: Project, report: (generation: Generation) => void = () => undefined): Run {
  const analysis = analysisOf(project);
  const [{ settings }, scope] = [analysis, scopeOf(analysis)];
  const input = engineInput(project, settings);
  const { objects, attributes, finds, precedence, selection } = input;
  const history: Generation[] = [];
  const search: Search = {
    settings,
    random: new Random(settings.seed),
    report: (generation) => {
      history.push(generation);
      report(generation);
    },
  };
  const solution = solve(finds, input.strands, search);
  const { survey } = solution;

  let { division, direction } = facing(project, input, solution);
  let contradicted: Id[] = [];
  const warnings = [...settingsWarnings(settings), ...(input.wastesCounts ? [SUGGEST_COUNTS] : [])];
  if (survey.structure === 'none') direction = 'arbitrary';
  if (precedence.pairs.length > 0) {
    const followed = followStratigraphy(finds, { ...solution, ...division }, precedence, search);
    const placeOf = indexById(Array.from(followed.alone, (row) => objects[row]));
    contradicted = project.relations
      .filter(({ earlier, later }) => (placeOf.get(earlier) ?? -1) > (placeOf.get(later) ?? Infinity))
      .map(({ id }) => id);
    [division, direction] = [followed.division, 'relations'];
    warnings.push(...directionDoubts(finds.matrix, followed.alone, precedence));
  }

  const stages = settleStages(project, input, division.stages, warnings);
  if (stages.some((stage) => stage.objects.length < (settings.minStageSize ?? 0)))
    warnings.push(
      `A stage has fewer than the ${settings.minStageSize} objects asked for, to meet the pins, the relations or the number of stages.`,
    );
  const strands = continued(project, strandRecords(survey, input));
  const asked = input.strands?.count ?? 0;
  if (asked > Math.max(1, strands.length)) warnings.push(`The finds do not part the objects into ${asked} strands.`);
  const { chronology } = survey.parts[0];
  const parts = survey.parts.map(({ rows }) => rows.map((row) => objects[row].id));
  return {
    id: project.nextId,
    analysis: analysis.id,
    version: VERSION,
    settings,
    scope,
    fingerprint: fingerprintOf(project, { settings, scope }, selection),
    computed: { stages, groups: division.groups.map((columns) => columns.map((column) => attributes[column].id)) },
    edited: null,
    structure: survey.structure,
    shuffleTest: solution.shuffleTest,
    strands,
    modelShare: rounded(chronology ? modelShareOf(chronology) : 0),
    furtherDimension: chronology !== null && lacksDimension(chronology),
    stability: rounded(solution.stability),
    parts: parts.length > 1 ? parts : [],
    setAside: selection.setAside,
    direction,
    contradicted,
    ordination: ordinationOf(input),
    certainty: null,
    history,
    warnings,
  };
}
