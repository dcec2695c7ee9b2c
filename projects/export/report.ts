import type { ChartInput } from '../../core/chart/drawing';
import { CHART_NAMES } from '../../core/chart/layout';
import { figureOf } from '../../core/chart/pages/figure';
import { escapeMarkup, toSvg } from '../../core/chart/shapes/svg';
import { sampleTable } from '../../core/interpretation/calendar/sample-list';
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
import { decisionTable, setAsideTable } from '../../core/interpretation/output/decision-tables';
import { phaseTable, disagreementTable } from '../../core/interpretation/output/phase-tables';
import { objectsInProse, attributesInProse, proseTable } from '../../core/interpretation/output/placed-prose';
import {
  annotationTable,
  contemporaryTable,
  misfitTable,
  relationTable,
} from '../../core/interpretation/output/tables';
import { againstPhases, PHASE_RULE } from '../../core/interpretation/phases';
import { placedObjects } from '../../core/interpretation/placing/placed';
import type { Rows } from '../../core/interpretation/rows';
import { stagesOfBothLevels, subStagesOf, withTransition } from '../../core/interpretation/stage-levels';
import { memberLabels, type Strand } from '../../core/interpretation/strands';
import { verdictOf } from '../../core/interpretation/verdict';
import { methodsParagraph } from '../../core/interpretation/words/methods';
import { STRUCTURE_HEADLINES, structureMeaning, warningsFor } from '../../core/interpretation/words/statements';
import { describeMatch, describeOrigin, fieldMatches } from '../../core/interpretation/words/strand-fields';
import { describeSpan } from '../../core/interpretation/year-spans';
import type { Characteristic } from '../../core/kernel/characteristic';
import { joined, listed, message, percent, type Message, type Phrase } from '../../core/language/message';
import type { ChartKind } from '../../core/model/choices/chart-options';
import { fullTitle } from '../../core/model/project';
import { AXES, type Axis } from '../../core/model/records/table';
import { applicable } from '../../core/wording';

const STYLE = `
body { max-width: 62rem; margin: 2rem auto; padding: 0 1.5rem; color: #1a1a1a; background: #fff; font: 15px/1.55 'Noto Sans', Arial, sans-serif; }
h2 { margin-top: 2.2rem; border-bottom: 1px solid #ccc; }
h3, h4 { margin: 1.6rem 0 0; }
p { max-width: 48rem; }
svg { max-width: 100%; height: auto; break-inside: avoid; }
table + table { margin-top: 1.6rem; }
table { border-collapse: collapse; font-size: 14px; }
th, td { padding: 2px 18px 2px 0; border-bottom: 1px solid #ddd; text-align: left; vertical-align: top; }
.placed, .dense { font-size: 13px; }
.dense :is(th, td) { padding-right: 10px; }
@media screen { .dense { width: max-content; max-width: min(50vw + 30rem, 100vw - 3rem); } }
.placed td:is(:first-child, :nth-child(4)) { white-space: nowrap; }
.verdict { font-weight: 700; }
.warning { padding: 0.5rem 0.8rem; background: #fcf2d9; }
`;

/** The charts' type is made for print, and a screen needs it larger. */
const SCREEN_SCALE = 1.2;

/** A table with more is set smaller. */
const MOST_COLUMNS = 9;

function element(name: string, text: string, className = ''): string {
  return `<${name}${className && ` class="${className}"`}>${escapeMarkup(text)}</${name}>`;
}

function sentence(text: Phrase): Message {
  return message('report-sentence', { text });
}

function table([header, ...rows]: Rows, write: (cell: string | number) => string, className = ''): string {
  const row = (cells: Rows[number], name: string): string =>
    `<tr>${cells.map((cell) => element(name, write(cell ?? ''))).join('')}</tr>`;
  return rows.length > 0
    ? `<table${className && ` class="${className}"`}>\n${[row(header, 'th'), ...rows.map((cells) => row(cells, 'td'))].join('\n')}\n</table>`
    : '';
}

function section(heading: string, content: string): string {
  return content && `${element('h2', heading)}\n${content}`;
}

function marksTable({ result, words: { say, t } }: ChartInput, heading: string, marks: Characteristic[]): string {
  const rows = marks.map(({ column, inside, outside, exclusive }) => [
    result.attributes[column].label,
    say(percent(inside)),
    exclusive ? t('report-only-here') : say(percent(outside)),
  ]);
  return table([[heading, t('sheet-share-inside'), t('sheet-share-outside')], ...rows], say);
}

function members(labels: string[]): Message {
  return message('report-members', { count: labels.length, labels: labels.join(', ') });
}

function stageSection(input: ChartInput, stage: Stage): string {
  const { name, dates, years, from, to, characteristic } = stage;
  const { project, result, words } = input;
  const { say, t } = words;
  const objects = result.objects.slice(from, to);
  const parts = subStagesOf(result, stage).map((part) => part.name);
  const labels = objects.map(({ label }, at) => withTransition(result, from + at, label));
  const fields = project.fields.flatMap(({ id, label }) => {
    const text = say(summariseField(objects, id));
    return text ? [sentence(message('labelled', { label, text }))] : [];
  });
  return [
    element(stage.within === null ? 'h3' : 'h4', applicable([t('report-stage', { name }), dates]).join(', ')),
    element('p', parts.length > 0 ? t('output-divided', { names: listed(parts, Infinity) }) : say(members(labels))),
    years ? element('p', t('report-estimated', { span: describeSpan(years) })) : '',
    fields.length > 0 ? element('p', say(joined(fields))) : '',
    marksTable(input, t('report-characteristic'), characteristic),
  ].join('\n');
}

function strandSection(input: ChartInput, strand: Strand): string {
  const { project, result, words } = input;
  const { say, t } = words;
  const facts = applicable([
    describeOrigin(project, result, strand),
    ...fieldMatches(project, result, strand).map(describeMatch),
  ]);
  return [
    element('h3', t('report-strand', { name: strand.name })),
    element('p', say(members(memberLabels(strand, result.objects)))),
    ...facts.map((fact) => element('p', say(sentence(fact)))),
    marksTable(input, t('sheet-own-attribute'), strand.own),
  ].join('\n');
}

function yearsSection({ project, result, words }: ChartInput): string {
  const tables = [
    stageYearsTable(result, words),
    objectYearsTable(project, result, words),
    attributeYearsTable(project, result, words),
  ]
    // Their numbers are years, which are not grouped.
    .map((rows) => table(rows, String, rows[0].length > MOST_COLUMNS ? 'dense' : ''))
    .filter(Boolean);
  return tables.length > 0 ? [element('p', words.t('report-negative-years')), ...tables].join('\n') : '';
}

function placedSection({ project, result, words }: ChartInput, side: Axis): string {
  const placed =
    side === 'objects' ? objectsInProse(result, placedObjects(project, result)) : attributesInProse(project, result);
  if (placed.length === 0) return '';
  const about = element('p', words.t(`output-placed-${side}`));
  return section(
    words.t('output-placed', { side }),
    `${about}\n${table(proseTable(side, placed, words), String, 'placed')}`,
  );
}

function phaseSection({ project, result, words }: ChartInput): string {
  const { say, t } = words;
  const phases = againstPhases(project, result);
  if (!phases) return '';
  return applicable([
    element('p', say(joined(phases.sentences))),
    table(phaseTable(result, phases, words), (cell) => (cell === 0 ? '·' : say(cell))),
    phases.cells.length > 0 && element('p', say(PHASE_RULE)),
    phases.disagreeing.length > 0 && element('h3', t('phases-list')),
    table(disagreementTable(phases, words), say),
  ]).join('\n');
}

function concordanceSection({ words }: ChartInput, concordance: Concordance): string {
  const { say } = words;
  const tables = concordanceTables(concordance, words).filter(({ rows }) => rows.length > 1);
  return [
    element('p', say(joined(concordanceStatements(concordance)))),
    ...concordanceWarnings(concordance).map((warning) => element('p', say(warning), 'warning')),
    ...tables.flatMap(({ name, rows }) => [element('h3', say(name)), table(rows, say)]),
  ].join('\n');
}

/** One file with no scripts and nothing to fetch. */
export function toReport(input: ChartInput): string {
  const { project, result, options, words } = input;
  const { say, t } = words;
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
    return section(say(CHART_NAMES[kind]), toSvg(chart, SCREEN_SCALE * (options.onePage ? scale : 1), `${kind}-`));
  });
  return [
    `<!doctype html>\n<html lang="${words.language}">\n<meta charset="utf-8">`,
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    '<meta name="viewport" content="width=device-width">',
    element('title', fullTitle(project, words)),
    `<style>${STYLE}</style>`,
    element('h1', fullTitle(project, words)),
    element('p', say(joined([sentence(verdict.headline), verdict.meaning])), 'verdict'),
    verdict.time.status === 'not borne out' ? '' : element('p', say(timeStatement(verdict.time))),
    element('p', say(joined([sentence(STRUCTURE_HEADLINES[result.run.structure]), structureMeaning(result.run)]))),
    ...warningsFor(project, result).map(({ text }) => element('p', say(text), 'warning')),
    section(t('report-methods'), element('p', methodsParagraph(project, result))),
    ...charts,
    section(
      t('workbook-stages'),
      stagesOfBothLevels(result)
        .map((stage) => stageSection(input, stage))
        .join('\n'),
    ),
    ...AXES.map((side) => placedSection(input, side)),
    section(t('report-years'), yearsSection(input)),
    section(t('estimate-samples'), table(sampleTable(project, result, words), String, 'dense')),
    section(t('workbook-strands'), result.strands.map((strand) => strandSection(input, strand)).join('\n')),
    section(t('phases-heading'), phaseSection(input)),
    section(t('concordance-title'), concordance ? concordanceSection(input, concordance) : ''),
    section(t('workbook-marks'), table(hintTable(project, result, words), say)),
    section(
      t('report-stratigraphy'),
      table(relationTable(project, result, words), say) + table(contemporaryTable(project, words), say),
    ),
    section(t('workbook-diagnostics'), table(misfitTable(result, words), say)),
    section(t('workbook-set-aside'), table(setAsideTable(project, result, words), say)),
    section(t('decision-title'), table(decisionTable(project, result, words), say)),
    section(t('workbook-annotations'), table(annotationTable(project, result, words), say)),
    '</html>\n',
  ].join('\n');
}
