// What `analyze` and `export` print.
import { knownDatesOf } from '../core/dates/known-dates';
import { describeReading } from '../core/dates/reading';
import { datesByTypes, describeByTypes } from '../core/dates/type-dates';
import { concordanceOf, type Concordance } from '../core/interpretation/concordance/concordance';
import { concordanceSentences, stageEquations } from '../core/interpretation/concordance/summary';
import { directionStatement } from '../core/interpretation/evidence/direction';
import { evidenceStatements } from '../core/interpretation/evidence/summary';
import { timeStatement } from '../core/interpretation/evidence/time-check';
import { stagesIn, type Interpretation } from '../core/interpretation/interpret';
import { filterOf, setAsideLabels } from '../core/interpretation/set-aside';
import { memberLabels } from '../core/interpretation/strands';
import { verdictOf } from '../core/interpretation/verdict';
import { ownWords } from '../core/interpretation/words/own-words';
import { STRUCTURE_HEADLINES, structureMeaning } from '../core/interpretation/words/statements';
import { strandStatements } from '../core/interpretation/words/strand-fields';
import { describeSpan, estimateText } from '../core/interpretation/year-spans';
import { ALL_OBJECTS } from '../core/model/choices/analysis';
import { describeFilter } from '../core/model/choices/filter-words';
import { describeContents } from '../core/model/contents';
import { analysisOf, type Project } from '../core/model/project';
import { counted, listed, percent, quoted } from '../core/wording';

const MOST_LISTED = { attributes: 10, setAside: 30 };

function concordanceLines(concordance: Concordance | null): string[] {
  if (!concordance) return [];
  const sentences = concordanceSentences(concordance);
  return ['', `Concordance: ${sentences.join(' ')}`, ...stageEquations(concordance).map((equation) => `  ${equation}`)];
}

/** One line for each object that has an estimate, a known date or a dated type. */
function yearLines(project: Project, { objects, run: { calendar } }: Interpretation): string[] {
  const [known, byTypes] = [knownDatesOf(project), datesByTypes(project)];
  const lines = objects.flatMap(({ id, label }) => {
    const date = known?.scale === 'sequence' ? undefined : known?.byObject.get(id);
    const facts = [
      calendar && estimateText(calendar.years[id]),
      date && (date.number === null || date.flaw) && `${quoted(date.text)} → ${describeReading(date)}`,
      describeByTypes(byTypes.get(id)),
    ].filter(Boolean);
    return facts.length > 0 ? [`  ${label}: ${facts.join('; ')}`] : [];
  });
  return lines.length > 0 ? ['', calendar ? 'Years (with 90% intervals):' : 'Dates:', ...lines] : [];
}

function summaryLines(project: Project, result: Interpretation): string[] {
  const { run, objects, attributes, stages } = result;
  const { name } = analysisOf(project);
  const filter = describeFilter(filterOf(project, run), project.fields);
  const verdict = verdictOf(project, result);
  return [
    ...(name === ALL_OBJECTS ? [] : [`Analysis: ${name}`]),
    `${counted(objects.length, 'object')} × ${counted(attributes.length, 'attribute')} in ${counted(stages.length, 'stage')}`,
    `${describeContents(result.contents)}, analyzed by ${result.values.name}.`,
    ...(filter.length > 0 ? [`Selection: ${filter.join('; ')}.`] : []),
    `${verdict.headline}. ${verdict.meaning}`,
    timeStatement(verdict.time),
    `${STRUCTURE_HEADLINES[run.structure]}. ${structureMeaning(run)}`,
    ...strandStatements(project, result),
    directionStatement(project, result),
    ...evidenceStatements(project, result),
  ];
}

function stageLines(
  { objects, attributes, certainty }: Interpretation,
  stage: Interpretation['stages'][number],
): string[] {
  const members = objects.slice(stage.from, stage.to).map(({ label }, at) => {
    const ranks = certainty?.objects[stage.from + at];
    return ranks ? `${label} [${ranks.low}–${ranks.high}]` : label;
  });
  const marks = stage.characteristic.map(({ column, inside, outside, exclusive }) => {
    const elsewhere = exclusive ? 'nowhere else' : `${percent(outside)} elsewhere`;
    return `${attributes[column].label} (${percent(inside)} here, ${elsewhere})`;
  });
  return [
    '',
    `Stage ${stage.name}${stage.dates && `, ${stage.dates}`}: ${counted(members.length, 'object')}`,
    ...(stage.years ? [`  Years: ${describeSpan(stage.years)}`] : []),
    `  Objects: ${members.join(', ')}`,
    `  Characteristic: ${listed(marks, MOST_LISTED.attributes) || 'none'}`,
  ];
}

function strandLines({ objects, attributes }: Interpretation, strand: Interpretation['strands'][number]): string[] {
  const own = strand.own.map(({ column }) => attributes[column].label);
  return [
    '',
    `Strand ${strand.name}: ${counted(strand.rows.length, 'object')}`,
    `  Objects: ${memberLabels(strand, objects).join(', ')}`,
    `  Own attributes: ${listed(own, MOST_LISTED.attributes) || 'none'}`,
  ];
}

function periodLines(result: Interpretation): string[] {
  const lines = result.periods.map((period) => {
    const names = stagesIn(result, period).map(({ name }) => name);
    return `${period.name}: ${names.join(', ')}`;
  });
  return lines.length > 0 ? ['', ...lines] : [];
}

function kernelLines({ kernel, stages }: Interpretation): string[] {
  const nameWidth = Math.max(...stages.map(({ name }) => name.length));
  return [
    '',
    'Kernel (stages × attribute groups):',
    ...kernel.map(
      (row, stage) => `  ${stages[stage].name.padEnd(nameWidth)}  ${row.map(({ isOne }) => Number(isOne)).join(' ')}`,
    ),
    '  1 marks the groups that are typical of a stage.',
  ];
}

function setAsideLines(project: Project, { run: { setAside } }: Interpretation): string[] {
  const labels = [
    ...setAsideLabels(setAside.objects, project.objects),
    ...setAsideLabels(setAside.attributes, project.attributes),
  ];
  return labels.length > 0 ? ['', `Set aside: ${listed(labels, MOST_LISTED.setAside)}`] : [];
}

export function resultText(project: Project, result: Interpretation): string {
  const lines = [
    ...summaryLines(project, result),
    ...result.stages.flatMap((stage) => stageLines(result, stage)),
    ...result.strands.flatMap((strand) => strandLines(result, strand)),
    ...periodLines(result),
    ...kernelLines(result),
    ...setAsideLines(project, result),
    ...yearLines(project, result),
    ...concordanceLines(concordanceOf(project, result)),
  ];
  return lines.map(ownWords(project)).join('\n');
}
