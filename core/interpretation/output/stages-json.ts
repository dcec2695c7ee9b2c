// The stages as JSON, with what the user has made of them.
import type { Words } from '../../language/words';
import type { Project } from '../../model/project';
import { rounded } from '../../wording';
import { mainStageOf, type Interpretation, type Stage } from '../interpret';
import { pointingElsewhere } from '../placing/pointing';
import { subStagesOf } from '../stage-levels';
import { placingJson } from './placed';

function stageJson(result: Interpretation, stage: Stage): object {
  const { objects, attributes } = result;
  const [main, parts] = [mainStageOf(result, stage), subStagesOf(result, stage)];
  return {
    name: stage.name,
    ...(main && { within: main.name }),
    ...(parts.length > 0 && { stages: parts.map(({ name }) => name) }),
    ...(stage.dates && { dates: stage.dates }),
    ...(stage.years && { years: stage.years }),
    objects: objects.slice(stage.from, stage.to).map(({ label }) => label),
    characteristicAttributes: stage.characteristic
      .filter(({ commoner }) => commoner)
      .map(({ column }) => attributes[column].label),
    attributeShares: stage.characteristic.map(({ column, inside, outside, exclusive }) => ({
      attribute: attributes[column].label,
      inside: rounded(inside),
      outside: rounded(outside),
      exclusive,
    })),
  };
}

export function stagesJson(project: Project, result: Interpretation, words: Words): Record<string, unknown> {
  const { run, objects, stages, mainStages, stageOfRow } = result;
  const transitional = Array.from(result.transitional, ([row, other]) => [
    objects[row].label,
    [stageOfRow[row], other].sort((a, b) => a - b).map((stage) => stages[stage].name),
  ]);
  const pointing = pointingElsewhere(project, result).map(({ object, row, placing }) => [
    object.label,
    { from: stages[stageOfRow[row]].name, to: stages[placing.likeliest].name, ...placingJson(result, placing, words) },
  ]);
  return {
    stages: stages.map((stage) => stageJson(result, stage)),
    ...(mainStages.length > 0 && { mainStages: mainStages.map((stage) => stageJson(result, stage)) }),
    ...(transitional.length > 0 && { transitional: Object.fromEntries(transitional) }),
    ...(run.kept && { keptStages: true }),
    ...(pointing.length > 0 && { pointElsewhere: Object.fromEntries(pointing) }),
  };
}
