// The evidence in words, for the methods paragraph, and as JSON.
import { knownDatesOf } from '../../dates/known-dates';
import { quantile } from '../../math/statistics';
import { analysisOf, type Project, type Relation } from '../../model/project';
import { linesById } from '../../model/records/table';
import { contemporariesOf, relationsAmong } from '../../model/relations';
import { applicable, counted, listed, percent, quoted, rounded } from '../../wording';
import { calendarMethods, checkStatement } from '../calendar/statements';
import { calendarJson } from '../calendar/tables';
import type { Interpretation } from '../interpret';
import { diagnose, type Misfit } from '../misfits/diagnostics';
import { neighbourStatement, neighbourTest } from '../site/neighbours';
import { brokenRelations, caComparison, knownDates } from './against-order';
import { contradictedPieces } from './knowledge';

export function datesStatement(project: Project, result: Interpretation): string | null {
  const dates = knownDates(project, result);
  if (!dates) return null;
  const objects = counted(dates.dated, 'object');
  const named = dates.byTypes
    ? `the mean ceramic dates (${objects})`
    : `the known dates (${quoted(dates.name)}, ${objects})`;
  if (!dates.differ) return `Nothing can be told from ${named}, because no two differ.`;
  const { calendar, guidance } = result.run;
  if (calendar?.informsOrder)
    return `Before the dates informed it, the agreement (Kendall’s τ) between the order and ${named} was ${Math.abs(calendar.tauBefore).toFixed(2)}.`;
  if (guidance?.moved && guidance.given.phase > 0) return null;
  const agreement = `The agreement (Kendall’s τ) between the order and ${named} is ${dates.tau.toFixed(2)}`;
  if (!dates.clear) return `${agreement}, which could be chance.`;
  return dates.byTypes ? `${agreement}, but both rest on the same finds.` : `${agreement}.`;
}

function caStatement(result: Interpretation): string | null {
  const comparison = caComparison(result);
  const { ordination, parts } = result.run;
  if (!comparison) return null;
  const part = parts.length > 1 ? ' of the largest connected part' : '';
  const inertia = `${percent(ordination.axes[0].share)} of the variation, or inertia`;
  return `The agreement (Kendall’s τ, at most 1) between the order and the first axis of a correspondence analysis${part} (${inertia}) is ${comparison.tau.toFixed(2)}.`;
}

export function certaintyStatement({ certainty }: Interpretation): string | null {
  if (!certainty) return null;
  const widths = certainty.objects.map(({ low, high }) => high - low + 1);
  const width = quantile(widths, 0.5);
  const shares = (boundaries: number[]): string => listed(boundaries.map(percent), 30);
  const support =
    certainty.boundaries.length > 0
      ? `. The boundaries hold where they are in ${shares(certainty.boundaries)} of those orders, and there or nearby in ${shares(certainty.roughBoundaries)}`
      : '';
  return `Across ${certainty.draws} plausible orders, the median 90% rank interval spans ${counted(width, 'place')}${support}.`;
}

export function evidenceStatements(project: Project, result: Interpretation): string[] {
  const { run } = result;
  const { pins } = analysisOf(project);
  const pinned = result.objects.flatMap(({ id, label }, row) => {
    const stage = result.stages[result.stageOfRow[row]];
    return pins[id] === stage.id ? [`${quoted(label)} to ${stage.name}`] : [];
  });
  const sets = contemporariesOf(project, result.objects).length;
  const misfits = Object.values(diagnose(result)).flatMap((list) => list.slice(0, 3).map(({ label }) => label));
  return applicable([
    run.direction === 'relations' &&
      `The analysis obeyed ${counted(relationsAmong(project, result.objects).length, 'stratigraphic relation')}, of which the finds ${run.calendar?.informsOrder ? 'and the dates' : 'alone'} contradict ${run.contradicted.length || 'none'}.`,
    sets > 0 && `It kept ${counted(sets, 'set')} of contemporary objects together.`,
    pinned.length > 0 &&
      `${counted(pinned.length, 'object was', 'objects were')} pinned to a stage: ${listed(pinned, 20)}.`,
    datesStatement(project, result),
    ...calendarMethods(project, result),
    run.calendar && checkStatement(run.calendar),
    neighbourStatement(project, result),
    caStatement(result),
    certaintyStatement(result),
    misfits.length > 0 &&
      `The worst-fitting ${misfits.length === 1 ? 'entry is' : 'entries are'} ${listed(misfits.map(quoted))}.`,
  ]);
}

export function evidenceJson(project: Project, result: Interpretation): Record<string, unknown> {
  const { run, objects, certainty } = result;
  const lines = linesById(project);
  const labelOf = (id: number): string => lines.get(id)?.label ?? '(deleted)';
  const pairs = (relations: readonly Relation[]): string[][] =>
    relations.map(({ earlier, later }) => [labelOf(earlier), labelOf(later)]);
  const misfits = (list: Misfit[]): object[] => list.map(({ label, reason }) => ({ label, reason }));
  const perObject = <T>(value: (row: number) => T): Record<string, T> =>
    Object.fromEntries(objects.map(({ label }, row) => [label, value(row)]));
  const contradicted = new Set(run.contradicted);
  const [known, neighbours] = [knownDatesOf(project), neighbourTest(project, result)];
  const [dates, comparison, diagnostics] = [knownDates(project, result), caComparison(result), diagnose(result)];
  return {
    direction: run.direction,
    contradicted: contradictedPieces(project, result),
    ...(project.relations.length > 0 && {
      relations: {
        contradictedByFinds: pairs(project.relations.filter(({ id }) => contradicted.has(id))),
        broken: pairs(brokenRelations(project, result)),
      },
    }),
    ...(known && { knownDates: { field: known.name, objects: dates?.dated ?? 0, tau: rounded(dates?.tau ?? 0) } }),
    ...calendarJson(project, result),
    ...(neighbours && {
      neighbours: { ...neighbours, apart: rounded(neighbours.apart), byChance: rounded(neighbours.byChance) },
    }),
    ...(certainty && {
      rankIntervals: perObject((row) => [certainty.objects[row].low, certainty.objects[row].high]),
      stageFirmness: perObject((row) => certainty.objects[row].firmness),
      boundarySupport: certainty.boundaries,
      roughBoundarySupport: certainty.roughBoundaries,
    }),
    diagnostics: { objects: misfits(diagnostics.objects), attributes: misfits(diagnostics.attributes) },
    correspondence: comparison && {
      order: comparison.order.map(labelOf),
      tau: rounded(comparison.tau),
      inertiaShares: run.ordination.axes.map(({ share }) => rounded(share)),
    },
  };
}
