// What the dates that the user has written on the stages say about the direction.
import { contextOf, readColumn } from '../../dates/column';
import { projectEraOf } from '../../dates/eras';
import { PRESENT } from '../../dates/years';
import { listed, message, quoted } from '../../language/message';
import { mean } from '../../math/arrays';
import type { Era } from '../../model/knowledge/dating';
import type { Project } from '../../model/project';
import { objectOrder } from '../../model/results/result';
import { remembered } from '../../remembered';
import { agreement } from '../agreement';
import { upperStages, type Interpretation, type Stage } from '../interpret';
import type { Remark } from '../remark';

/** Ranges without an era show by themselves which way their years are counted: 450–400 backwards, and 530–555 forwards. */
function eraOfRanges(texts: string[]): Era | null {
  const ranges = texts.flatMap((text) => {
    const [, from, to] = /^[\p{L}. ]*(\d+) ?[-–] ?(\d+)$/u.exec(text) ?? [];
    return from && to.length >= from.length ? [[Number(from), Number(to)]] : [];
  });
  if (ranges.length < 2) return null;
  if (ranges.every(([from, to]) => from > to)) return 'BC';
  return ranges.every(([from, to]) => from < to && to <= PRESENT) ? 'AD' : null;
}

/** The stages of one level whose dates can be read, each with its middle year, or the one end that it has. */
function datedAmong(stages: Stage[], project: Project): { stage: Stage; year: number }[] {
  const texts = stages.map(({ dates }) => dates).filter(Boolean);
  const era = projectEraOf(project) ? null : eraOfRanges(texts);
  const { readings } = readColumn(texts, { heading: '', ...contextOf(project), era });
  return stages.flatMap((stage) => {
    const years = readings.get(stage.dates)?.years;
    const ends = years ? [years.from, years.to].filter(Number.isFinite) : [];
    return ends.length > 0 ? [{ stage, year: (ends[0] + ends[ends.length - 1]) / 2 }] : [];
  });
}

/** From each dated stage to the next: 1 if that is later, and −1 if earlier. Main stages are compared among their like. */
const stepsOf = remembered((project: Project, result: Interpretation) => {
  return (result.mainStages.length > 0 ? [upperStages(result), result.stages] : [result.stages])
    .map((level) => datedAmong(level, project))
    .flatMap((dated) =>
      dated
        .slice(1)
        .map(({ stage, year }, at) => ({ pair: [dated[at].stage, stage], sign: Math.sign(year - dated[at].year) })),
    );
});

/** 1 if they run oldest first, −1 if youngest first, and 0 if they do not tell. */
export function directionByStageDates(project: Project, result: Interpretation): number {
  return Math.sign(stepsOf(project, result).reduce((total, { sign }) => total + sign, 0));
}

export function stageDatesWarning(project: Project, result: Interpretation): Remark | null {
  const steps = stepsOf(project, result);
  if (![1, -1].every((way) => steps.some(({ sign }) => sign === way))) return null;
  const way = directionByStageDates(project, result) || 1;
  const names = new Set(steps.filter(({ sign }) => sign === -way).flatMap(({ pair }) => pair.map(({ name }) => name)));
  return {
    code: 'stage-dates-disordered',
    text: message('own-dates-disordered', { names: listed([...names].map(quoted)) }),
  };
}

/** Stages that were kept or drawn by hand need not follow the estimated years. */
export function stageYearsWarning({ run, stages, objects }: Interpretation): Remark | null {
  const { calendar, edited } = run;
  if (!calendar?.informsOrder || !edited) return null;
  const years = stages.map(({ from, to }) => mean(objects.slice(from, to).map(({ id }) => calendar.years[id][1])));
  const way = agreement(objectOrder(run.computed), objectOrder(edited)) < 0 ? -1 : 1;
  const against = stages.filter(
    (_, at) => way * (years[at] - years[at - 1]) < 0 || way * (years[at + 1] - years[at]) < 0,
  );
  if (against.length === 0) return null;
  const names = listed(against.map(({ name }) => quoted(name)));
  return { code: 'stages-against-years', text: message('estimate-stages-against', { names }) };
}
