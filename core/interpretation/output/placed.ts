// What is placed against a result, as JSON and as tables.
import { message } from '../../language/message';
import type { Words } from '../../language/words';
import type { Project } from '../../model/project';
import { type Attribute, type Id } from '../../model/records/table';
import type { Estimate } from '../../model/results/calendar';
import { rounded } from '../../wording';
import { estimateHeadings } from '../calendar/tables';
import type { Interpretation } from '../interpret';
import type { Placing } from '../placing/place';
import {
  placedAttributes,
  placedObjects,
  placedSinceFinished,
  type Absence,
  type PlacedAttribute,
  type PlacedObject,
} from '../placing/placed';
import type { Position } from '../placing/position';
import { absenceText, placingText, stagesText } from '../placing/words';
import { withoutEmptyColumns, type Cell, type Rows } from '../rows';
import { intervalText, openEndIn } from '../year-spans';

export interface PlacedRow {
  id?: Id;
  label: string;
  placing: Placing | null;
  why?: Absence;
}

function labelsOf(attributes: Attribute[]): string[] {
  return attributes.map(({ label }) => label);
}

/** Stages that the user gave one name share its chance. */
function positionJson({ stages }: Interpretation, { rank, chances }: Position): object {
  const byName = new Map<string, number>();
  stages.forEach(({ name }, stage) => byName.set(name, (byName.get(name) ?? 0) + chances[stage]));
  return { rank, stages: Object.fromEntries(Array.from(byName, ([name, chance]) => [name, rounded(chance)])) };
}

/** One entry of `placed`. */
export function placingJson(result: Interpretation, placing: Placing, { say }: Words): Record<string, unknown> {
  return {
    ...positionJson(result, placing),
    words: say(placingText(result, placing)),
    fits: placing.fits,
    known: placing.known,
    heirlooms: labelsOf(placing.heirlooms),
    strays: labelsOf(placing.strays),
    strand: placing.strand?.name ?? null,
  };
}

/** An empty row that was set aside is no news. A passive one is, since the user asked for its place. */
export function placedRows(placed: readonly PlacedObject[]): Required<PlacedRow>[] {
  return placed
    .filter(({ placing, why }) => placing || why === 'passive' || why === 'new')
    .map(({ object, placing, why }) => ({ id: object.id, label: object.label, placing, why }));
}

export function attributesWithPlace(project: Project, result: Interpretation): PlacedAttribute[] {
  return placedAttributes(project, result).filter(({ span, why }) => span || why === 'passive');
}

/** Also those recorded since the chronology was finished, which no report or workbook has. */
function allPlaced(project: Project, result: Interpretation): { label: string; placing: Placing; why: Absence }[] {
  return [...placedSinceFinished(project, result), ...placedObjects(project, result)].flatMap(
    ({ object: { label }, placing, why }) => (placing ? [{ label, placing, why }] : []),
  );
}

/** The entries that they add to `estimatedDates`. */
export function placedYears(project: Project, result: Interpretation): Record<string, Estimate> {
  return Object.fromEntries(
    allPlaced(project, result).flatMap(({ label, placing: { years } }) => (years ? [[label, years]] : [])),
  );
}

export function placedJson(project: Project, result: Interpretation, words: Words): Record<string, unknown> {
  const objects = allPlaced(project, result).map(({ label, placing, why }) => [
    label,
    { ...placingJson(result, placing, words), why },
  ]);
  const attributes = placedAttributes(project, result).flatMap(({ attribute, span, holders, why }) =>
    span
      ? [[attribute.label, { ...positionJson(result, span), words: words.say(stagesText(result, span)), holders, why }]]
      : [],
  );
  return {
    placed: Object.fromEntries(objects),
    ...(attributes.length > 0 && { placedAttributes: Object.fromEntries(attributes) }),
  };
}

function positionHeadings({ stages }: Interpretation, words: Words): string[] {
  const { t } = words;
  return [...stages.map(({ name }) => t('output-chance', { name })), ...estimateHeadings(t('sheet-rank'), words)];
}

function blanks(count: number): Cell[] {
  return Array.from({ length: count });
}

/** Rounding must not make a stage certain. */
const SUREST = 0.999;

function positionCells({ stages }: Interpretation, position: Position | null): Cell[] {
  return position
    ? [...position.chances.map((chance) => Math.min(SUREST, Math.round(1000 * chance) / 1000)), ...position.rank]
    : blanks(stages.length + 3);
}

/** Finds that fit no stage get no figures, which would be quoted without the warning. */
export function placedTable(result: Interpretation, placed: readonly PlacedRow[], words: Words): Rows {
  const { say, t } = words;
  const header = [
    t('item-heading', { side: 'objects' }),
    t('output-placing'),
    ...positionHeadings(result, words),
    ...estimateHeadings(t('sheet-year'), words),
    t('sheet-strand'),
    t('output-known'),
    t('output-heirlooms'),
    t('output-strays'),
    t('output-absence'),
    t('estimate-open-heading'),
  ];
  const rows = placed.map(({ id, label, placing, why }) => {
    const open = openEndIn(result.run.calendar, id);
    const fitting = placing?.fits ? placing : null;
    return [
      label,
      say(placingText(result, placing)),
      ...positionCells(result, fitting),
      ...(fitting?.years ?? blanks(3)),
      fitting?.strand?.name,
      placing?.known ?? 0,
      labelsOf(placing?.heirlooms ?? []).join(', '),
      labelsOf(placing?.strays ?? []).join(', '),
      why && say(absenceText(why)),
      open && fitting?.years ? say(intervalText(fitting.years, open)) : '',
    ];
  });
  return withoutEmptyColumns([header, ...rows]);
}

export function placedAttributeTable(project: Project, result: Interpretation, words: Words): Rows {
  const { say, t } = words;
  const header = [
    t('item-heading', { side: 'attributes' }),
    t('output-span'),
    ...positionHeadings(result, words),
    t('items-heading', { side: 'objects' }),
    t('output-absence'),
  ];
  const rows = attributesWithPlace(project, result).map((placed) => [
    placed.attribute.label,
    say(placed.span ? stagesText(result, placed.span) : message('output-no-holder')),
    ...positionCells(result, placed.span),
    placed.holders,
    say(absenceText(placed.why)),
  ]);
  return withoutEmptyColumns([header, ...rows]);
}
