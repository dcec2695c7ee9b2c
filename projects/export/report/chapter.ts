// What the report says, and in which order.
import type { ChartInput } from '../../../core/chart/drawing';
import { attributeYearsTable, stageYearsTable } from '../../../core/interpretation/calendar/tables';
import { timeStatement } from '../../../core/interpretation/evidence/time-check';
import { CATALOGUE_LEGEND, catalogueTable } from '../../../core/interpretation/output/catalogue';
import { attributesInProse, objectsInProse, proseTable } from '../../../core/interpretation/output/placed-prose';
import { spotDateLegend, spotDateTable } from '../../../core/interpretation/output/spot-dates';
import { typesByStageTables } from '../../../core/interpretation/output/types-by-stage';
import { placedObjects } from '../../../core/interpretation/placing/placed';
import type { Rows } from '../../../core/interpretation/rows';
import { stagesOfBothLevels } from '../../../core/interpretation/stage-levels';
import { verdictOf } from '../../../core/interpretation/verdict';
import { methodsParagraph } from '../../../core/interpretation/words/methods';
import { STRUCTURE_HEADLINES, structureMeaning, warningsFor } from '../../../core/interpretation/words/statements';
import { joined, message, type Phrase } from '../../../core/language/message';
import type { Words } from '../../../core/language/words';
import { fullTitle } from '../../../core/model/project';
import { AXES, type Axis } from '../../../core/model/records/table';
import { appendix } from './appendix';
import { paragraph, section, table, withTablesNumbered, yearsTable, type Block, type Report } from './blocks';
import { reportFigures, type Sizing } from './figures';
import { stageSection, strandSection } from './stages';

function verdictBlocks({ project, result, words: { say } }: ChartInput): Block[] {
  const { headline, meaning, time } = verdictOf(project, result);
  const explained = (text: Phrase, why: Phrase): string => say(joined([message('report-sentence', { text }), why]));
  return [
    ...paragraph(explained(headline, meaning), 'verdict'),
    ...(time.status === 'not borne out' ? [] : paragraph(say(timeStatement(time)))),
    ...paragraph(explained(STRUCTURE_HEADLINES[result.run.structure], structureMeaning(result.run))),
    ...warningsFor(project, result).flatMap(({ text }) => paragraph(say(text), 'warning')),
  ];
}

function placedSection({ project, result, words }: ChartInput, side: Axis): Block[] {
  const placed =
    side === 'objects' ? objectsInProse(result, placedObjects(project, result)) : attributesInProse(project, result);
  const [heading, about] = [words.t('output-placed', { side }), words.t(`output-placed-${side}`)];
  return listSection(words, heading, proseTable(side, placed, words), about);
}

function byStageBlocks({ result, words }: ChartInput): Block[] {
  return typesByStageTables(result, words).flatMap(({ name, rows, ...options }) => table(words, name, rows, options));
}

function yearBlocks({ project, result, words }: ChartInput): Block[] {
  const { t } = words;
  return [
    ...yearsTable(words, t('workbook-years', { side: 'stages' }), stageYearsTable(result, words)),
    ...yearsTable(words, t('workbook-years', { side: 'attributes' }), attributeYearsTable(project, result, words)),
  ];
}

function listSection(words: Words, heading: string, rows: Rows, legend: Phrase): Block[] {
  return section(1, heading, table(words, heading, rows, { legend }));
}

export function reportOf(input: ChartInput, sized: Sizing): Report {
  const { project, result, words } = input;
  const { t } = words;
  const figures = reportFigures(input, sized);
  const blocks = [
    section(1, t('chapter-verdict'), verdictBlocks(input)),
    section(1, t('report-methods'), paragraph(methodsParagraph(project, result))),
    section(1, t('chapter-figures'), figures.blocks),
    section(1, t('workbook-stages'), ...stagesOfBothLevels(result).map((stage) => stageSection(input, stage))),
    section(1, t('workbook-strands'), ...result.strands.map((strand) => strandSection(input, strand))),
    section(1, t('tables-by-stage'), byStageBlocks(input)),
    ...AXES.map((side) => placedSection(input, side)),
    section(1, t('report-years'), yearBlocks(input)),
    listSection(words, t('tables-spot-dates'), spotDateTable(project, result, words), spotDateLegend(result)),
    listSection(words, t('tables-catalogue'), catalogueTable(project, result, words), CATALOGUE_LEGEND),
    appendix(input),
  ].flat();
  return {
    title: fullTitle(project, words),
    blocks: withTablesNumbered(blocks, t('chapter-table')),
    warnings: figures.warnings,
  };
}
