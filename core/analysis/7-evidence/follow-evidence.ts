import { positionsOf } from '../../math/arrays';
import { Random } from '../../math/random';
import type { Project } from '../../model/project';
import type { Ordination, Run } from '../../model/result';
import { indexById } from '../../model/table';
import type { EngineInput } from '../1-input/input';
import { boundsFor } from '../3-blocks/bounds';
import { withStrands } from '../5-structure/survey';
import { divideOrder, type Division } from '../6-stages/divide';
import type { Search } from '../evolution';
import type { Solution } from '../pipeline';
import { draggedObjects } from './dragged';
import { facing } from './facing';
import { fitDates, obstacleToYears } from './fit-dates';
import { directionDoubts, followStratigraphy } from './stratigraphy';

interface Followed extends Pick<Run, 'direction' | 'contradicted' | 'dragged' | 'calendar' | 'warnings'> {
  division: Division;
}

/** Added to the seed, so that the years do not depend on how many random numbers the method took. */
const CALENDAR_STREAM = 2 ** 41;

function byRelations(project: Project, input: EngineInput, solution: Solution, search: Search): Followed {
  const { objects, finds, precedence } = input;
  const faced = facing(project, input, solution);
  const hasPairs = precedence.pairs.length > 0;
  const { division, alone } = hasPairs
    ? followStratigraphy(finds, { ...solution, ...faced.division }, precedence, search)
    : { division: faced.division, alone: Int32Array.from(faced.division.stages.flat()) };
  const placeOf = indexById(Array.from(alone, (row) => objects[row]));
  const contradicted = project.relations.filter(
    ({ earlier, later }) => (placeOf.get(earlier) ?? -1) > (placeOf.get(later) ?? Infinity),
  );
  const byFinds = solution.survey.structure === 'none' ? 'arbitrary' : faced.direction;
  return {
    division,
    direction: hasPairs ? 'relations' : byFinds,
    contradicted: contradicted.map(({ id }) => id),
    dragged: draggedObjects(input, alone, precedence.obeying(positionsOf(division.stages.flat()))),
    calendar: null,
    warnings: hasPairs ? directionDoubts(finds.matrix, alone, precedence) : [],
  };
}

/** Turns a solution to face the outside evidence, and lets the relations and then the dates move its objects. */
export function followEvidence(
  project: Project,
  input: EngineInput,
  { solution, ordination }: { solution: Solution; ordination: Ordination },
  search: Search,
): Followed {
  const { settings } = search;
  const followed = byRelations(project, input, solution, search);
  if (!settings.fitDates) return followed;
  const obstacle = obstacleToYears(project, input.objects);
  if (obstacle)
    return { ...followed, warnings: [...followed.warnings, `No calendar years were estimated. ${obstacle}`] };

  const before = { order: followed.division.stages.flat(), ordination };
  const { calendar, order } = fitDates(project, input, before, new Random(settings.seed + CALENDAR_STREAM));
  if (!order) return { ...followed, calendar };
  const { survey } = solution;
  const bounds = boundsFor(input.finds.matrix, settings, survey.structure !== 'none');
  return {
    ...followed,
    division: divideOrder(withStrands(input.finds, survey), order, bounds),
    direction: followed.direction === 'relations' ? 'relations' : 'dates',
    calendar,
  };
}
