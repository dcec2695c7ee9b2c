import { message } from '../../language/message';
import { groupBy } from '../../math/arrays';
import { analysisOf, currentRun, type Project } from '../../model/project';
import { indexById, type Id } from '../../model/records/table';
import type { RunRemark } from '../../model/results/remarks';
import { NEW_ID, arrangementOf, type Arrangement } from '../../model/results/result';
import { Problem } from '../../problem';
import type { EngineInput } from '../1-input/input';
import { matchClasses } from '../7-stages/matching';
import { cutLike, obeyEvidence } from './constraints';

const PINS_NAMED = 6;
/** A stage this much like a main stage (Jaccard) continues that, and not its largest sub-stage. */
const SAME_WHOLE = 2 / 3;

/** The stages that the user was looking at, as rows of the new analysis. */
export function previousStages(project: Project, { objects }: EngineInput): { id: Id; within?: Id; rows: number[] }[] {
  const [run, rowOf] = [currentRun(project), indexById(objects)];
  const stages = run ? arrangementOf(run).stages : [];
  return stages.map(({ id, within, objects: members }) => ({
    id,
    within,
    rows: members.flatMap((object) => rowOf.get(object) ?? []),
  }));
}

/** Gives the stages the ids of those that they continue, and puts every object where its pin and relations demand. */
export function settleStages(
  project: Project,
  input: EngineInput,
  found: number[][],
  remarks: RunRemark[],
): Arrangement['stages'] {
  const { objects, precedence } = input;
  const previous = previousStages(project, input);
  const previousRows = previous.map(({ rows }) => rows);
  const analysis = analysisOf(project);
  // A pin to a stage that has since been divided goes to the sub-stage that holds the object.
  const stageMeant = (pin: Id, row: number): number => {
    const meant = previous.filter(({ id, within }) => id === pin || within === pin);
    return previous.indexOf(meant.find(({ rows }) => rows.includes(row)) ?? meant[0]);
  };
  const pinned = objects.flatMap(({ id, label }, row) =>
    id in analysis.pins ? [{ row, label, stage: stageMeant(analysis.pins[id], row) }] : [],
  );
  const mayBeKept = Boolean(currentRun(project)?.edited);
  let [stages, matches] = [found, matchClasses(found, previousRows)];
  if (pinned.some(({ stage }) => stage >= 0 && !matches.includes(stage))) {
    if (analysis.settings.stages === null || analysis.settings.stages === previous.length) {
      [stages, matches] = [cutLike(found.flat(), previousRows), [...previous.keys()]];
      remarks.push({ code: 'cut-as-before' });
    } else if (!mayBeKept) throw new Problem(message('engine-pinned-stage-gone'));
  }
  const holds = ({ stage }: { stage: number }): boolean => stage >= 0 && matches.includes(stage);
  const lost = pinned.filter((pin) => !holds(pin)).map(({ label }) => label);
  if (lost.length > 0)
    remarks.push({ code: 'lost-pins', labels: lost.slice(0, PINS_NAMED), more: Math.max(0, lost.length - PINS_NAMED) });
  const pins = new Map(pinned.filter(holds).map(({ row, stage }) => [row, matches.indexOf(stage)]));
  const wholes = [
    ...groupBy(
      previous.filter(({ within }) => within),
      ({ within }) => within,
    ).values(),
  ];
  const asWholes = matchClasses(
    stages,
    wholes.map((parts) => parts.flatMap(({ rows }) => rows)),
    SAME_WHOLE,
  );
  return obeyEvidence(stages, precedence, pins, (row) => objects[row].label)
    .map((rows, index) => ({
      id: wholes[asWholes[index]]?.[0].within ?? previous[matches[index]]?.id ?? NEW_ID,
      objects: rows.map((row) => objects[row].id),
    }))
    .filter((stage) => stage.objects.length > 0);
}
