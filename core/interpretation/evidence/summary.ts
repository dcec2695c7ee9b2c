// The evidence in words, for the methods paragraph, and as JSON.
import { knownDatesOf } from '../../dates/known-dates';
import { fixed, joined, listed, message, percent, quoted, type Message, type Phrase } from '../../language/message';
import { outputWords } from '../../language/words';
import { quantile } from '../../math/statistics';
import { analysisOf, type Project, type Relation } from '../../model/project';
import { linesById } from '../../model/records/table';
import { contemporariesOf, relationsAmong } from '../../model/relations';
import { applicable, rounded } from '../../wording';
import { calendarJson } from '../calendar/json';
import { calendarMethods } from '../calendar/methods';
import { checkStatement } from '../calendar/statements';
import type { Interpretation } from '../interpret';
import { diagnose, type Misfit } from '../misfits/diagnostics';
import { neighbourStatement, neighbourTest } from '../site/neighbours';
import { brokenRelations, caComparison, knownDates } from './against-order';
import { caJson, sharePhrase } from './ca-tables';
import { contradictedPieces } from './knowledge';
import { directionByStageDates } from './stage-dates';

export function datesStatement(project: Project, result: Interpretation): Message | null {
  const dates = knownDates(project, result);
  if (!dates) return null;
  const named = { source: dates.byTypes ? 'types' : 'field', field: quoted(dates.name), count: dates.dated };
  if (!dates.differ) return message('evidence-dates-alike', named);
  const { calendar, guidance } = result.run;
  if (calendar?.informsOrder) {
    const tau = fixed(Math.abs(calendar.tauBefore), 2);
    return calendar.basis?.types
      ? message('estimate-tau-before', { tau })
      : message('evidence-dates-before', { ...named, tau });
  }
  if (guidance?.moved && guidance.given.phase > 0) return null;
  const likeness = { ...named, tau: fixed(dates.tau, 2) };
  if (!dates.clear) return message('evidence-dates-chance', likeness);
  return message(dates.byTypes ? 'evidence-dates-circular' : 'evidence-dates-clear', likeness);
}

function caStatement(result: Interpretation): Message | null {
  const comparison = caComparison(result);
  const { ordination, parts } = result.run;
  if (!comparison) return null;
  return message('evidence-ca', {
    of: parts.length > 1 ? 'part' : 'whole',
    share: sharePhrase(ordination.axes[0].share),
    tau: fixed(comparison.tau, 2),
  });
}

export function certaintyStatement({ certainty }: Interpretation): Phrase | null {
  if (!certainty) return null;
  const { objects, draws, boundaries, roughBoundaries } = certainty;
  const widths = objects.map(({ low, high }) => high - low + 1);
  const intervals = message('evidence-certainty', { draws, width: quantile(widths, 0.5) });
  if (boundaries.length === 0) return intervals;
  const [exact, rough] = [boundaries, roughBoundaries].map((shares) => listed(shares.map(percent), 30));
  return joined([intervals, message('evidence-boundaries', { exact, rough })]);
}

export function evidenceStatements(project: Project, result: Interpretation): Phrase[] {
  const { run } = result;
  const { pins } = analysisOf(project);
  const pinned = result.objects.flatMap(({ id, label }, row) => {
    const stage = result.stages[result.stageOfRow[row]];
    return pins[id] === stage.id || pins[id] === stage.within
      ? [message('evidence-pin', { label: quoted(label), stage: stage.name })]
      : [];
  });
  const sets = contemporariesOf(project, result.objects).length;
  const misfits = Object.values(diagnose(result)).flatMap((list) => list.slice(0, 3).map(({ label }) => label));
  return applicable([
    run.direction === 'relations' &&
      message('evidence-relations-obeyed', {
        count: relationsAmong(project, result.objects).length,
        by: run.calendar?.informsOrder ? 'dates' : 'finds',
        contradicted: run.contradicted.length,
      }),
    sets > 0 && message('evidence-contemporaries', { count: sets }),
    pinned.length > 0 && message('evidence-pinned', { count: pinned.length, pins: listed(pinned, 20) }),
    datesStatement(project, result),
    ...calendarMethods(project, result),
    run.calendar && checkStatement(run.calendar),
    neighbourStatement(project, result),
    caStatement(result),
    certaintyStatement(result),
    misfits.length > 0 && message('misfit-worst', { count: misfits.length, labels: listed(misfits.map(quoted)) }),
  ]);
}

export function evidenceJson(project: Project, result: Interpretation): Record<string, unknown> {
  const { run, objects, certainty } = result;
  const { say } = outputWords(project);
  const lines = linesById(project);
  const labelOf = (id: number): string => lines.get(id)?.label ?? '(deleted)';
  const pairs = (relations: readonly Relation[]): string[][] =>
    relations.map(({ earlier, later }) => [labelOf(earlier), labelOf(later)]);
  const misfits = (list: Misfit[]): object[] => list.map(({ label, reason }) => ({ label, reason: say(reason) }));
  const perObject = <T>(value: (row: number) => T): Record<string, T> =>
    Object.fromEntries(objects.map(({ label }, row) => [label, value(row)]));
  const contradicted = new Set(run.contradicted);
  const [known, neighbours] = [knownDatesOf(project), neighbourTest(project, result)];
  const [dates, comparison, diagnostics] = [knownDates(project, result), caComparison(result), diagnose(result)];
  return {
    direction: run.direction === 'arbitrary' && directionByStageDates(project, result) > 0 ? 'dates' : run.direction,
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
      ...caJson(project, result),
    },
  };
}
