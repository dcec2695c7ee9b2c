import { say, type ChartInput } from '../../core/chart/drawing';
import { CHART_NAMES } from '../../core/chart/layout';
import { figureOf } from '../../core/chart/pages/figure';
import { escapeMarkup, toSvg } from '../../core/chart/shapes/svg';
import { attributeYearsTable, objectYearsTable, stageYearsTable } from '../../core/interpretation/calendar/tables';
import { concordanceOf, type Concordance } from '../../core/interpretation/concordance/concordance';
import {
  concordanceStatements,
  concordanceTables,
  concordanceWarnings,
} from '../../core/interpretation/concordance/summary';
import { knownDates } from '../../core/interpretation/evidence/against-order';
import { hintTable } from '../../core/interpretation/evidence/knowledge';
import { timeStatement } from '../../core/interpretation/evidence/time-check';
import type { Stage } from '../../core/interpretation/interpret';
import { summariseField } from '../../core/interpretation/misfits/explain';
import {
  annotationTable,
  contemporaryTable,
  misfitTable,
  relationTable,
  setAsideTable,
  withOwnHeader,
} from '../../core/interpretation/output/tables';
import type { Rows } from '../../core/interpretation/rows';
import { memberLabels, type Strand } from '../../core/interpretation/strands';
import { verdictOf } from '../../core/interpretation/verdict';
import { methodsParagraph } from '../../core/interpretation/words/methods';
import { STRUCTURE_HEADLINES, structureMeaning, warningsFor } from '../../core/interpretation/words/statements';
import { describeMatch, describeOrigin, fieldMatches } from '../../core/interpretation/words/strand-fields';
import { describeSpan } from '../../core/interpretation/year-spans';
import type { Characteristic } from '../../core/kernel/characteristic';
import type { ChartKind } from '../../core/model/choices/chart-options';
import { fullTitle, type Project } from '../../core/model/project';
import { counted, percent } from '../../core/wording';

const STYLE = `
body { max-width: 62rem; margin: 2rem auto; padding: 0 1.5rem; color: #1a1a1a; background: #fff; font: 15px/1.55 'Noto Sans', Arial, sans-serif; }
h2 { margin-top: 2.2rem; border-bottom: 1px solid #ccc; }
h3 { margin: 1.6rem 0 0; }
p { max-width: 48rem; }
svg { max-width: 100%; height: auto; break-inside: avoid; }
table + table { margin-top: 1.6rem; }
table { border-collapse: collapse; font-size: 14px; }
th, td { padding: 2px 18px 2px 0; border-bottom: 1px solid #ddd; text-align: left; vertical-align: top; }
.verdict { font-weight: 700; }
.warning { padding: 0.5rem 0.8rem; background: #fcf2d9; }
`;

/** The charts' type is made for print, and a screen needs it larger. */
const SCREEN_SCALE = 1.2;

function element(name: string, words: string, className = ''): string {
  return `<${name}${className && ` class="${className}"`}>${escapeMarkup(words)}</${name}>`;
}

function table(project: Project, all: Rows): string {
  const [header, ...rows] = withOwnHeader(project, all);
  const row = (cells: Rows[number], name: string): string =>
    `<tr>${cells.map((cell) => element(name, String(cell ?? ''))).join('')}</tr>`;
  return rows.length > 0
    ? `<table>\n${[row(header, 'th'), ...rows.map((cells) => row(cells, 'td'))].join('\n')}\n</table>`
    : '';
}

function section(heading: string, content: string): string {
  return content && `${element('h2', heading)}\n${content}`;
}

function marksTable({ project, result: { attributes } }: ChartInput, heading: string, marks: Characteristic[]): string {
  const rows = marks.map(({ column, inside, outside, exclusive }) => [
    attributes[column].label,
    percent(inside),
    exclusive ? 'only here' : percent(outside),
  ]);
  return table(project, [[heading, 'Inside', 'Outside'], ...rows]);
}

function stageSection(input: ChartInput, stage: Stage): string {
  const { project, result } = input;
  const objects = result.objects.slice(stage.from, stage.to);
  const fields = project.fields.flatMap(({ id, label }) =>
    summariseField(objects, id) ? [`${label}: ${summariseField(objects, id)}.`] : [],
  );
  return [
    element('h3', `Stage ${stage.name}${stage.dates && `, ${stage.dates}`}`),
    element('p', `${say(input, counted(objects.length, 'object'))}: ${objects.map(({ label }) => label).join(', ')}.`),
    stage.years ? element('p', `Estimated ${describeSpan(stage.years)}.`) : '',
    fields.length > 0 ? element('p', fields.join(' ')) : '',
    marksTable(input, 'Characteristic attribute', stage.characteristic),
  ].join('\n');
}

function strandSection(input: ChartInput, strand: Strand): string {
  const { project, result } = input;
  const labels = memberLabels(strand, result.objects);
  const facts = [describeOrigin(project, result, strand), ...fieldMatches(project, result, strand).map(describeMatch)];
  return [
    element('h3', `Strand ${strand.name}`),
    element('p', `${say(input, counted(labels.length, 'object'))}: ${labels.join(', ')}.`),
    ...facts.filter(Boolean).map((fact) => element('p', say(input, `${fact}.`))),
    marksTable(input, 'Own attribute', strand.own),
  ].join('\n');
}

function yearsSection({ project, result }: ChartInput): string {
  const tables = [stageYearsTable(result), objectYearsTable(project, result), attributeYearsTable(project, result)]
    .map((rows) => table(project, rows))
    .filter(Boolean);
  return tables.length > 0 ? [element('p', 'Years BC are negative: -450 is 450 BC.'), ...tables].join('\n') : '';
}

function concordanceSection(input: ChartInput, concordance: Concordance): string {
  const tables = Object.entries(concordanceTables(concordance)).filter(([, rows]) => rows.length > 1);
  return [
    element('p', say(input, concordanceStatements(concordance).join(' '))),
    ...concordanceWarnings(concordance).map((warning) => element('p', say(input, warning), 'warning')),
    ...tables.flatMap(([heading, rows]) => [element('h3', say(input, heading)), table(input.project, rows)]),
  ].join('\n');
}

/** One file with no scripts and nothing to fetch. */
export function toReport(input: ChartInput): string {
  const { project, result, options } = input;
  const verdict = verdictOf(project, result);
  const kinds = new Set<ChartKind>([options.kind, 'table', 'kernel', 'spans', 'ca', 'scree']);
  if (knownDates(project, result)) kinds.add('dates');
  if (result.run.calendar) kinds.add('timeline');
  if (project.coordinates) kinds.add('plan');
  if (result.values.amounts) kinds.add('ford');
  const concordance = concordanceOf(project, result);
  if (concordance) kinds.add('concordance');
  const charts = [...kinds].map((kind) => {
    const { chart, scale } = figureOf({
      ...input,
      options: kind === options.kind ? options : { ...options, kind, title: '', caption: '', strand: null },
    });
    return section(
      say(input, CHART_NAMES[kind]),
      toSvg(chart, SCREEN_SCALE * (options.onePage ? scale : 1), `${kind}-`),
    );
  });
  return [
    '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    '<meta name="viewport" content="width=device-width">',
    element('title', fullTitle(project)),
    `<style>${STYLE}</style>`,
    element('h1', fullTitle(project)),
    element('p', say(input, `${verdict.headline}. ${verdict.meaning}`), 'verdict'),
    verdict.time.status === 'not borne out' ? '' : element('p', say(input, timeStatement(verdict.time))),
    element('p', `${STRUCTURE_HEADLINES[result.run.structure]}. ${say(input, structureMeaning(result.run))}`),
    ...warningsFor(project, result).map((warning) => element('p', warning, 'warning')),
    section('Methods', element('p', methodsParagraph(project, result))),
    ...charts,
    section('Stages', result.stages.map((stage) => stageSection(input, stage)).join('\n')),
    section('Years', yearsSection(input)),
    section('Strands', result.strands.map((strand) => strandSection(input, strand)).join('\n')),
    section('Concordance', concordance ? concordanceSection(input, concordance) : ''),
    section('Early and late', table(project, hintTable(project, result))),
    section(
      'Stratigraphy',
      table(project, relationTable(project, result)) + table(project, contemporaryTable(project)),
    ),
    section('Diagnostics', table(project, misfitTable(project, result))),
    section('Set aside', table(project, setAsideTable(project, result))),
    section('Annotations', table(project, annotationTable(project, result))),
    '</html>\n',
  ].join('\n');
}
