// A cemetery with a known order, and the edits that make its stages the user's.
import { nameStage, styleStage } from '../../core/edits/analyses/annotate';
import { splitStage } from '../../core/edits/analyses/arrangement';
import { addRun } from '../../core/edits/analyses/runs';
import { analyze } from '../../core/analysis/engine';
import { insert } from '../../core/edits/edit';
import { requireResult } from '../../core/interpretation/interpret';
import { methodsParagraph } from '../../core/interpretation/words/methods';
import { warningsFor } from '../../core/interpretation/words/statements';
import { newObject } from '../../core/model/records/table';
import { plantCemetery, plantedProject } from '../../core/planted';
import { analyzed, edited } from './tables';

export const cemetery = plantCemetery({ objects: 60, attributes: 45, finds: 8, width: 0.08, seed: 3 });
export const firstAnswer = analyzed(plantedProject(cemetery), { stages: 3 });

/** An edit of the result, for `edited`. */
export const ofResult = (build) => (project) => build(requireResult(project), project);

export const again = (project, keeping) => edited(project, addRun(project, analyze(project), keeping));

/** Stage name → the sorted labels of its objects. */
export function phasesIn(project) {
  const { stages, objects } = requireResult(project);
  const labels = ({ from, to }) => objects.slice(from, to).map(({ label }) => label);
  return Object.fromEntries(stages.map((stage) => [stage.name, labels(stage).sort()]));
}

export const PHASES = ['I', 'II', 'III', 'IV'];
const DATES = ['450–400 BC', '400–350 BC', '350–300 BC', '300–250 BC'];

/** The second of the three stages is split, and all four are named and dated. */
export const drawn = edited(
  firstAnswer,
  ofResult((result, project) => splitStage(project, result, result.stages[1].from + 7)),
  ...PHASES.flatMap((name, at) => [
    ofResult((result, project) => nameStage(project, result, result.stages[at], name)),
    ofResult((result, project) => styleStage(project, result.stages[at], { dates: DATES[at] })),
  ]),
);

/** With a new object, which has the given attributes. */
export function withObject(project, label, attributes) {
  const id = project.nextId;
  const entries = attributes.map((attribute) => [id, attribute, 1]);
  const commands = [insert('objects', [newObject(id, label)], project.objects.length), { type: 'cells', entries }];
  return edited(project, { label: '', commands });
}

/** The ids of the attributes that mark a stage most. */
export const typesOf = ({ stages, attributes }, stage, count = 3) =>
  stages[stage].characteristic.slice(0, count).map(({ column }) => attributes[column].id);

export const codes = (project) => warningsFor(project, requireResult(project)).map(({ code }) => code);
export const methods = (project) => methodsParagraph(project, requireResult(project));
export const names = (project) => requireResult(project).stages.map(({ name }) => name);
