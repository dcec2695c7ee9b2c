// The rows and columns that took no part in a run, each placed against its result.
import { analysisOf, type Project } from '../../model/project';
import { fieldValue, indexById, type Attribute, type Id, type TableObject } from '../../model/records/table';
import { precedenceOf } from '../../model/relations';
import type { Estimate } from '../../model/results/calendar';
import { remembered } from '../../remembered';
import { selectForAnalysis, type Reason } from '../../selection/selection';
import { piecesOf, type DatePiece } from '../../selection/year-evidence';
import { asOfToday } from '../../tabulation/as-analyzed';
import { allowedBy } from '../../years/narrowing';
import { directionOf } from '../evidence/direction';
import type { Interpretation } from '../interpret';
import { curveOf, curvesOf, type Holding } from './curves';
import { placeFinds, type Besides, type Placing } from './place';
import { positionFrom, type Position } from './position';
import { obeyingRelations } from './years';

/** Why it is not in the result. A `new` one would take part in the next run. */
export type Absence = Reason | 'new';

/** Thousands may be set aside, so each is placed only when it is asked for. */
export interface PlacedObject {
  object: TableObject;
  why: Absence;
  /** `null` if it has no attribute that the result knows. */
  placing: Placing | null;
}

export interface PlacedAttribute {
  attribute: Attribute;
  why: Absence;
  /** How many of the result's objects hold it. */
  holders: number;
  /** Where its finds are to be expected; `null` without a holder. */
  span: Position | null;
}

const absencesIn = remembered((project: Project): Map<Id, Reason> => {
  const { objects, attributes } = selectForAnalysis(project).setAside;
  return new Map([...objects, ...attributes].map(({ id, reason }) => [id, reason]));
});

/** For each object of the table, the rows of the result that its relations put it between. */
function boundsIn(
  project: Project,
  result: Interpretation,
  sign: number,
): ((index: number) => [number, number]) | null {
  if (sign === 0 || project.relations.length === 0) return null;
  const [rowOf, precedence] = [indexById(result.objects), precedenceOf(project)];
  const keys = (otherwise: number): number[] =>
    project.objects.map(({ id }) => sign * (rowOf.get(id) ?? sign * otherwise));
  const [earlier, later] = [precedence.raised(keys(-Infinity)), precedence.lowered(keys(Infinity))];
  return (index) => (sign > 0 ? [earlier[index], later[index]] : [-later[index], -earlier[index]]);
}

/** The strand that the field of strands gives it. */
export function givenStrand({ run, strands }: Interpretation, object: TableObject): Besides['strand'] {
  const value = run.settings.strandField === null ? '' : fieldValue(object, run.settings.strandField).toLowerCase();
  const record = run.strands.find(({ label }) => value && label.toLowerCase() === value);
  const index = strands.findIndex(({ id }) => id === record?.id);
  return index < 0 ? undefined : index;
}

/** The objects of `table` that are not `among` the given ones. */
function placeOthers(
  project: Project,
  result: Interpretation,
  table: Project,
  among: readonly TableObject[],
): PlacedObject[] {
  const known = indexById(among);
  if (table.objects.every(({ id }) => known.has(id))) return [];
  const bounds = boundsIn(table, result, directionOf(project, result).sign);
  const [{ calendar }, indexOf] = [result.run, indexById(table.objects)];
  const { excluded } = analysisOf(table);
  const datesOf = (id: Id): DatePiece[] =>
    calendar ? piecesOf(table, id, (attribute) => !excluded.includes(attribute)) : [];
  const byFinds = remembered((id: Id): Placing | null => {
    const index = indexOf.get(id) ?? 0;
    const between = bounds?.(index);
    return placeFinds(project, result, table.cells.get(id) ?? [], {
      strand: givenStrand(result, table.objects[index]),
      between: between?.some(Number.isFinite) ? between : undefined,
      dates: datesOf(id),
    });
  });
  const related = remembered(() => calendar && obeyingRelations(table, calendar, (id) => byFinds(id)?.years ?? null));
  const place = remembered((id: Id): Placing | null => {
    const placing = byFinds(id);
    if (!placing?.years || !calendar) return placing;
    // Its own coin outweighs a relation to an object whose years never saw it.
    const { from } = allowedBy(datesOf(id));
    const moved = related()
      ?.get(id)
      ?.map((year, end) => (year < from ? (placing.years?.[end] ?? year) : year));
    return {
      ...placing,
      years: calendar.years[id] ?? (moved?.sort((a, b) => a - b) as Estimate | undefined) ?? placing.years,
    };
  });
  return table.objects
    .filter(({ id }) => !known.has(id))
    .map((object) => ({
      object,
      why: absencesIn(table).get(object.id) ?? 'new',
      get placing() {
        return place(object.id);
      },
    }));
}

/** In the table's order. */
export const placedObjects = remembered((project: Project, result: Interpretation): PlacedObject[] =>
  placeOthers(project, result, project, result.objects),
);

/** Those that have been recorded since the chronology was finished. They are in none of its figures. */
export const placedSinceFinished = remembered((project: Project, result: Interpretation): PlacedObject[] =>
  analysisOf(project).finished ? placeOthers(project, result, asOfToday(project), project.objects) : [],
);

export const placedAttributes = remembered((project: Project, result: Interpretation): PlacedAttribute[] => {
  const shown = indexById(result.attributes);
  const absent = project.attributes.filter(({ id }) => !shown.has(id));
  const holdings = new Map(absent.map(({ id }): [Id, Holding[]] => [id, []]));
  if (absent.length > 0) {
    const { weightOf } = curvesOf(result);
    result.objects.forEach(({ id }, row) =>
      project.cells
        .get(id)
        ?.forEach((amount, attribute) => amount && holdings.get(attribute)?.push([row, weightOf(amount)])),
    );
  }
  return absent.map((attribute) => {
    const own = holdings.get(attribute.id) ?? [];
    const spanOf = remembered(() => (own.length > 0 ? positionFrom(result, curveOf(result, own)) : null));
    return {
      attribute,
      why: absencesIn(project).get(attribute.id) ?? 'new',
      holders: own.length,
      get span() {
        return spanOf();
      },
    };
  });
});
