import { knownDatesOf } from '../../dates/known-dates';
import { positionsOf } from '../../math/arrays';
import { facing } from '../../math/orders';
import { Random } from '../../math/random';
import type { Project } from '../../model/project';
import { byId } from '../../model/records/table';
import { brokenBy } from '../../model/relations';
import type { Ordination, Run } from '../../model/results/result';
import type { EngineInput } from '../1-input/input';
import { boundsFor } from '../3-blocks/bounds';
import { withStrands } from '../5-structure/survey';
import { divideOrder, type Division } from '../7-stages/divide';
import type { Search } from '../evolution';
import type { Solution } from '../methods';
import { draggedObjects } from './dragged';
import { facingEvidence } from './facing';
import { followDates, findObstacle } from './follow-dates';
import type { GuidedSolution } from './follow-guide';
import { directionDoubts, followStratigraphy, setDirection } from './stratigraphy';

interface Followed extends Pick<Run, 'direction' | 'contradicted' | 'dragged' | 'calendar' | 'remarks'> {
  division: Division;
}

/** Added to the seed, so that the years do not depend on how many random numbers the method took. */
const CALENDAR_STREAM = 2 ** 41;

/** What the relations did to an order that did not know of them. */
function conflicts(
  { relations }: Project,
  input: EngineInput,
  unbound: Int32Array,
  obeyed: Int32Array,
): Pick<Run, 'contradicted' | 'dragged'> {
  const order = Array.from(unbound, (row) => input.objects[row]);
  return {
    contradicted: brokenBy(order, relations).map(({ id }) => id),
    dragged: draggedObjects(input, unbound, obeyed),
  };
}

function byRelations(
  project: Project,
  input: EngineInput,
  solution: Solution,
  { direction, isFaced }: { direction: Run['direction']; isFaced: boolean },
  search: Search,
): Followed {
  const { finds, precedence } = input;
  const hasPairs = precedence.pairs.length > 0;
  // A relation between two neighbours must not turn round what the hints have settled.
  const keepsFacing = isFaced && !setDirection(precedence, solution.stages.flat());
  const { division, alone } = hasPairs
    ? followStratigraphy(finds, solution, { precedence, isFaced: keepsFacing }, search)
    : { division: solution, alone: Int32Array.from(solution.stages.flat()) };
  const withoutRelations = solution.survey.structure === 'none' && !isFaced ? 'arbitrary' : direction;
  return {
    division,
    direction: hasPairs ? 'relations' : withoutRelations,
    ...conflicts(project, input, alone, precedence.obeying(positionsOf(division.stages.flat()))),
    calendar: null,
    remarks: hasPairs ? directionDoubts(finds.matrix, alone, precedence) : [],
  };
}

/** Turns a solution to face the outside evidence, and lets the dates and the relations move its objects. */
export function followEvidence(
  project: Project,
  input: EngineInput,
  { guided, ordination }: { guided: GuidedSolution; ordination: Ordination },
  search: Search,
): Followed {
  const { settings } = search;
  const { solution, guidance, isFaced } = guided;
  const { division, direction } = facingEvidence(project, input, guided);
  const obstacle = settings.fitDates && findObstacle(project, input.objects);
  const random = new Random(settings.seed + CALENDAR_STREAM);
  const fitted =
    settings.fitDates && !obstacle
      ? followDates(project, input, { order: division.stages.flat(), ordination }, random)
      : null;
  if (!fitted?.calendar.informsOrder) {
    const followed = byRelations(project, input, { ...solution, ...division }, { direction, isFaced }, search);
    // Phases were never meant to give years.
    const arePhases = guidance.given.phase > 0 && knownDatesOf(project)?.scale === 'sequence';
    const declined = obstacle && !arePhases ? [{ code: 'no-years', obstacle } as const] : [];
    // The guided order has seen the relations, so it cannot say which of them the finds contradict.
    const byFinds = facing(guided.unguided, Int32Array.from(followed.division.stages.flat()));
    if (guidance.moved) followed.contradicted = conflicts(project, input, byFinds, byFinds).contradicted;
    return { ...followed, calendar: fitted?.calendar ?? null, remarks: [...followed.remarks, ...declined] };
  }
  const { survey } = solution;
  const bounds = boundsFor(input.finds.matrix, settings, survey.structure !== 'none');
  // Neighbours in time often change places, and that is nothing against a relation.
  const { contradicted, dragged } = conflicts(project, input, fitted.unbound, fitted.order);
  const against = byId(project.relations.filter(({ earlier, later }) => fitted.isAgainst(earlier, later)));
  return {
    division: divideOrder(withStrands(input.finds, survey), fitted.order, bounds),
    direction: input.precedence.pairs.length > 0 ? 'relations' : 'dates',
    contradicted: contradicted.filter((id) => against.has(id)),
    dragged: dragged.filter(
      ({ object, is, other }) =>
        is === 'contemporary' || (is === 'later' ? fitted.isAgainst(other, object) : fitted.isAgainst(object, other)),
    ),
    calendar: fitted.calendar,
    remarks: [],
  };
}
