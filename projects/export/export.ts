import { extname } from 'node:path';
import type { ChartInput } from '../../core/chart/drawing';
import { figureOf } from '../../core/chart/pages/figure';
import { paginate } from '../../core/chart/pages/pages';
import { toSvg } from '../../core/chart/shapes/svg';
import { Typesetter } from '../../core/chart/shapes/typesetter';
import { chartWarnings } from '../../core/chart/warnings';
import { detachedAnnotations } from '../../core/interpretation/anchors';
import { concordanceOf } from '../../core/interpretation/concordance/concordance';
import { concordanceWarnings } from '../../core/interpretation/concordance/summary';
import { requireResult } from '../../core/interpretation/interpret';
import { withPlaced, linesApart } from '../../core/interpretation/narrowing/with-placed';
import { resultJson } from '../../core/interpretation/output/json';
import { typologyRows } from '../../core/interpretation/output/typology';
import { listed, message, type Phrase } from '../../core/language/message';
import { outputWords } from '../../core/language/words';
import { EXPORT_FORMATS, type ExportFormat, type FigureFormat } from '../../core/model/files/formats';
import { analysisOf, type Project } from '../../core/model/project';
import { anchorLabel } from '../../core/model/results/annotations';
import { Problem } from '../../core/problem';
import { writeWhole } from '../files/replace';
import { refuseSource } from '../sources';
import { textsToCsv, toCsv } from './csv';
import { readFontMetrics } from './fonts';
import { toOxCal } from './oxcal';
import type { ReportPage } from './pdf';
import { toHtml } from './report/html';

export interface Rendered<Content = string | Uint8Array> {
  content: Content;
  warnings: Phrase[];
  /** What was done to make a chart fit. */
  notes?: Phrase[];
}

export function chartInputOf(project: Project): ChartInput {
  const [result, options] = [requireResult(project), analysisOf(project).chart];
  return { project, result, options, type: new Typesetter(readFontMetrics()), words: outputWords(project) };
}

// The libraries behind PDF, PNG, Word and workbooks are large, so each is loaded when first needed.
export async function renderChart(whole: ChartInput, format: FigureFormat, report: ReportPage): Promise<Rendered> {
  const figure = figureOf(whole);
  const { input, chart: scene, scale, notes } = figure;
  const { project, result, options } = whole;
  const drawn = withPlaced(project, result, linesApart(project, result, options.placed));
  const detached = detachedAnnotations(project, drawn).map(anchorLabel);
  const why = scene.layers.find(({ name }) => name === 'message')?.shapes[0];
  if (why?.kind === 'text') throw new Problem(message('export-nothing', { why: why.text }));
  const warnings: Phrase[] = chartWarnings(input, scene);
  if (detached.length > 0) warnings.push(message('export-detached', { labels: listed(detached) }));
  if (format === 'pdf') {
    const pages = paginate(figure);
    if (pages.count > 1 && input.options.page === 'fit') warnings.push(message('export-tiled', { pages: pages.count }));
    return {
      content: await (await import('./pdf')).toPdf(pages, scene.title, input.type, report, input.words),
      warnings: [...warnings, ...pages.warnings],
      notes,
    };
  }
  const content =
    format === 'svg' ? toSvg(scene, scale) : await (await import('./png')).toPng(scene, scale, input.options.dpi);
  return { content, warnings: [...warnings, ...figure.warnings], notes };
}

export async function render(
  project: Project,
  format: ExportFormat,
  report: ReportPage = () => undefined,
): Promise<Rendered> {
  const result = requireResult(project);
  const chartInput = (): ChartInput => chartInputOf(project);
  switch (format) {
    case 'xlsx':
      return { content: await (await import('./workbook')).toWorkbook(project, result), warnings: [] };
    case 'csv':
      return { content: toCsv(result), warnings: [] };
    case 'json':
      return { content: `${JSON.stringify(resultJson(project, result))}\n`, warnings: [] };
    case 'html':
      return toHtml(chartInput());
    case 'docx':
      return (await import('./report/word/document')).toWord(chartInput());
    case 'gpkg':
      return (await import('./geopackage')).toGeoPackage(project, result);
    case 'oxcal':
      return toOxCal(project, result);
    default:
      return renderChart(chartInput(), format, report);
  }
}

/** Writes the format that the extension names, wholly or not at all. Returns what the user should know about the file. */
export async function exportFile(
  project: Project,
  path: string,
  report?: ReportPage,
): Promise<Omit<Rendered, 'content'>> {
  const format = EXPORT_FORMATS.find((known) => `.${known}` === extname(path).toLowerCase());
  if (!format)
    throw new Problem(
      message('export-unknown-format', { extensions: EXPORT_FORMATS.map((known) => `.${known}`).join(', ') }),
    );
  refuseSource(project.sources, path);
  const { content, ...remarks } = await render(project, format, report);
  writeWhole(path, content);
  return remarks;
}

/** The tables of the concordance alone, as a workbook. Returns what the user should know about it. */
export async function exportConcordance(project: Project, path: string): Promise<Phrase[]> {
  const concordance = concordanceOf(project, requireResult(project));
  if (!concordance) throw new Problem(message('export-no-concordance'));
  refuseSource(project.sources, path);
  writeWhole(path, await (await import('./workbook')).toConcordanceWorkbook(project, concordance));
  return concordanceWarnings(concordance);
}

/** The current analysis's merges, as a CSV file that reads back the same. Returns what the user should know about it. */
export function exportTypology(project: Project, path: string): Phrase[] {
  refuseSource(project.sources, path);
  writeWhole(path, textsToCsv(typologyRows(project)));
  return analysisOf(project).choices.variants.length > 0 ? [message('decision-typology-without-variants')] : [];
}
