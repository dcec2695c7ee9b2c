// Changes to the current analysis's list of figures.
import { message, type Message } from '../../language/message';
import { isDeepEqual } from '../../math/equal';
import { figuresOf, type Analysis } from '../../model/choices/analysis';
import { chartOptionsSchema, type ChartKind, type ChartOptions } from '../../model/choices/chart-options';
import { defaultsOf } from '../../model/choices/defaults';
import { analysisOf, type Project } from '../../model/project';
import { Problem } from '../../problem';
import type { Edit } from '../edit';
import { changeAnalysis } from './analysis';

export function withEachFigure(analysis: Analysis, change: (figure: ChartOptions) => ChartOptions): Analysis {
  return { ...analysis, chart: change(analysis.chart), otherFigures: analysis.otherFigures.map(change) };
}

function listing(project: Project, figures: ChartOptions[], figurePlace: number, label: Message): Edit {
  if (!figures[figurePlace])
    throw new Problem(message('figures-no-such', { number: figurePlace + 1, count: figures.length }));
  const otherFigures = figures.toSpliced(figurePlace, 1);
  return changeAnalysis(project, { chart: figures[figurePlace], otherFigures, figurePlace }, label);
}

function appending(project: Project, figure: ChartOptions): Edit {
  const figures = figuresOf(analysisOf(project));
  return listing(project, [...figures, figure], figures.length, message('figures-add'));
}

function isWorded({ title, caption }: ChartOptions): boolean {
  return (title + caption).trim() !== '';
}

export function changeFigure(project: Project, changes: Partial<ChartOptions>): Edit {
  return changeAnalysis(project, { chart: { ...analysisOf(project).chart, ...changes } }, message('chart-edit'));
}

export function chooseFigure(project: Project, place: number): Edit {
  return listing(project, figuresOf(analysisOf(project)), place, message('figures-choose'));
}

/** It is for the same publication as the chosen one, and so is printed alike. */
export function addFigure(project: Project, options: Partial<ChartOptions>): Edit {
  const { monochrome, placed, page, onePage, widthMm, heightMm, leastType, dpi } = analysisOf(project).chart;
  const alike = { monochrome, placed, page, onePage, widthMm, heightMm, leastType, dpi };
  return appending(project, { ...defaultsOf(chartOptionsSchema), ...alike, ...options });
}

/** The copy is there to become another figure, so it has no title or caption yet. */
export function duplicateFigure(project: Project): Edit {
  const analysis = analysisOf(project);
  const place = analysis.figurePlace + 1;
  const figures = figuresOf(analysis).toSpliced(place, 0, { ...analysis.chart, title: '', caption: '' });
  return listing(project, figures, place, message('figures-duplicate'));
}

export function removeFigure(project: Project): Edit {
  const { otherFigures, figurePlace } = analysisOf(project);
  if (otherFigures.length === 0) throw new Problem(message('figures-last'));
  return listing(project, otherFigures, Math.min(figurePlace, otherFigures.length - 1), message('figures-remove'));
}

export function moveFigure(project: Project, place: number): Edit {
  const { chart, otherFigures } = analysisOf(project);
  return listing(project, otherFigures.toSpliced(place, 0, chart), place, message('figures-move'));
}

/** A title or a caption was written for the old kind, so such a figure stays, and the new kind is added. */
export function changeKind(project: Project, kind: ChartKind): Edit {
  const { chart } = analysisOf(project);
  if (kind === chart.kind || !isWorded(chart)) return changeFigure(project, { kind });
  return appending(project, { ...chart, kind, title: '', caption: '' });
}

/** Chooses a figure of this kind that shows what was `seen`. Failing that, one without words is made to, or one is added. */
export function figureShowing(project: Project, kind: ChartKind, seen: Partial<ChartOptions> = {}): Edit {
  const analysis = analysisOf(project);
  const figures = figuresOf(analysis);
  const places = [analysis.figurePlace, ...figures.keys()].filter((place) => figures[place].kind === kind);
  const place =
    places.find((at) => isDeepEqual(figures[at], { ...figures[at], ...seen })) ??
    places.find((at) => !isWorded(figures[at]));
  if (place === undefined) return addFigure(project, { kind, ...seen });
  return listing(project, figures.with(place, { ...figures[place], ...seen }), place, message('figures-choose'));
}
