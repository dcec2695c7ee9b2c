// What the dates that the user has written on the stages say about the direction.
import { readColumn } from '../../dates/column';
import { listed, message, quoted } from '../../language/message';
import type { Project } from '../../model/project';
import { remembered } from '../../remembered';
import type { Interpretation, Stage } from '../interpret';
import type { Remark } from '../remark';

/** The stages of one level whose dates can be read, each with its middle year, or the one end that it has. */
function datedAmong(stages: Stage[], { dating, curve }: Project): { stage: Stage; year: number }[] {
  const texts = stages.map(({ dates }) => dates).filter(Boolean);
  const era = dating?.era === 'none' ? null : (dating?.era ?? null);
  const { readings } = readColumn(texts, { heading: '', era, curve });
  return stages.flatMap((stage) => {
    const years = readings.get(stage.dates)?.years;
    const ends = years ? [years.from, years.to].filter(Number.isFinite) : [];
    return ends.length > 0 ? [{ stage, year: (ends[0] + ends[ends.length - 1]) / 2 }] : [];
  });
}

/** From each dated stage to the next: 1 if that is later, and −1 if earlier. Main stages are compared among their like. */
const stepsOf = remembered((project: Project, { stages, mainStages }: Interpretation) => {
  const upper = [...mainStages, ...stages.filter(({ within }) => !within)].sort((a, b) => a.from - b.from);
  return (mainStages.length > 0 ? [upper, stages] : [stages])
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
