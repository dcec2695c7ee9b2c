// Every edit makes a new project, but most leave its costly consequences as they were.
import type { ChartInput } from '../../core/chart/drawing';
import { figureOf } from '../../core/chart/pages/figure';
import { currentResult } from '../../core/interpretation/interpret';
import { sparsenessOf } from '../../core/interpretation/sparseness';
import { analysisOf, type Project } from '../../core/model/project';
import { remembered } from '../../core/remembered';
import { selectForAnalysis, wholeMatrix } from '../../core/selection/selection';

/** Only the last answer is kept, since a chart can be large. */
function remembering<Input, Output>(
  sourcesOf: (input: Input) => unknown[],
  workOut: (input: Input) => Output,
): (input: Input) => Output {
  return remembered(workOut, { sourcesOf, most: 1 });
}

/** Naming what does not matter is the safer way: whatever a project gains later counts until it is named. */
function valuesExcept<Whole extends object>(whole: Whole, ...keys: (keyof Whole)[]): unknown[] {
  return Object.entries(whole)
    .filter(([key]) => !keys.includes(key as keyof Whole))
    .map(([, value]: [string, unknown]) => value);
}

export const rememberedSelection = remembering(
  (project: Project) => [
    wholeMatrix(project),
    analysisOf(project).filter,
    analysisOf(project).excluded,
    analysisOf(project).passive,
  ],
  (project) => selectForAnalysis(project),
);

export const rememberedSparseness = remembering(
  (project: Project) => [rememberedSelection(project)],
  (project) => sparsenessOf(project, rememberedSelection(project)),
);

/** The coordinates count, because the test of neighbours is kept with the result. */
export const rememberedResult = remembering(
  (project: Project) => [
    ...valuesExcept(
      project,
      'title',
      'nouns',
      'language',
      'eras',
      'cellNotes',
      'pictures',
      'shownFields',
      'today',
      'nextId',
      'analyses',
      'annotations',
    ),
    ...valuesExcept(
      analysisOf(project),
      'name',
      'nameFollowsFilter',
      'reasons',
      'settings',
      'chart',
      'otherFigures',
      'figurePlace',
      'comparedWith',
      'comparedRun',
      'runNotes',
      'phaseField',
    ),
    ...project.annotations.filter(({ kind }) => kind !== 'note' && kind !== 'highlight'),
  ],
  currentResult,
);

/** Fitting a large chart on one page takes seconds. */
export const rememberedFigure = remembering(
  ({ project, result, options, words }: ChartInput) => [
    result,
    words,
    ...valuesExcept(options, 'dpi'),
    ...valuesExcept(project, 'cellNotes', 'shownFields', 'analyses'),
    ...project.analyses.flatMap((analysis) =>
      valuesExcept(analysis, 'settings', 'chart', 'otherFigures', 'figurePlace'),
    ),
  ],
  figureOf,
);
