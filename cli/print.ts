import { knownDatesOf } from '../core/dates/known-dates';
import { describeReading } from '../core/dates/reading';
import { datesByTypes, describeByTypes } from '../core/dates/type-dates';
import { describeSpan, estimateText } from '../core/interpretation/calendar/year-spans';
import { concordanceOf, type Concordance } from '../core/interpretation/concordance/concordance';
import { concordanceSentences, stageEquations } from '../core/interpretation/concordance/summary';
import { directionStatement } from '../core/interpretation/direction';
import { evidenceStatements } from '../core/interpretation/evidence-summary';
import { stagesIn, type Interpretation } from '../core/interpretation/interpret';
import { ownWords } from '../core/interpretation/own-words';
import { STRUCTURE_HEADLINES, structureMeaning } from '../core/interpretation/statements';
import { strandStatements } from '../core/interpretation/strand-fields';
import { memberLabels } from '../core/interpretation/strands';
import { filterOf, setAsideLabels } from '../core/interpretation/summary';
import { verdictOf } from '../core/interpretation/verdict';
import { ALL_OBJECTS } from '../core/model/analysis';
import { describeContents, tableContents } from '../core/model/contents';
import { describeFilter } from '../core/model/filter-words';
import { analysisOf, type Project } from '../core/model/project';
import type { Generation } from '../core/model/result';
import { indexById } from '../core/model/table';
import { counted, listed, percent, quoted } from '../core/wording';

export function printRemarks({ warnings = [], notes = [] }: { warnings?: string[]; notes?: string[] }): void {
  for (const note of notes) process.stderr.write(`Note: ${note}\n`);
  for (const warning of warnings) process.stderr.write(`Warning: ${warning}\n`);
}

/** One line that overwrites itself, on a terminal only. */
export function printProgress(line: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line}`);
}

export function generationLine({ step, generation }: Generation): string {
  return `${step === 'blocks' ? 'BLOCKS' : 'Permutation search'}: generation ${generation}`;
}

export function tableJson(project: Project): Record<string, unknown> {
  const columnOf = indexById(project.attributes);
  const cells = project.objects.flatMap(({ id }, row) =>
    [...(project.cells.get(id) ?? [])]
      .map(([attribute, value]) => [row, columnOf.get(attribute) ?? 0, value] as const)
      .sort((a, b) => a[1] - b[1]),
  );
  return {
    objects: project.objects.map(({ label }) => label),
    attributes: project.attributes.map(({ label }) => label),
    cells,
    ...(project.analyses.length > 1 && { analyses: project.analyses.map(({ name }) => name) }),
  };
}

export function tableText(project: Project): string {
  const labels = (items: readonly { label: string }[]): string =>
    listed(
      items.map(({ label }) => label),
      12,
    );
  const analyses = project.analyses.map(
    ({ id, name }) => quoted(name) + (id === project.currentAnalysis ? ' (current)' : ''),
  );
  return [
    `${counted(project.objects.length, 'object')} × ${counted(project.attributes.length, 'attribute')}, ${describeContents(tableContents(project))}`,
    `Objects: ${labels(project.objects)}`,
    `Attributes: ${labels(project.attributes)}`,
    ...(project.fields.length > 0 ? [`Fields: ${labels(project.fields)}`] : []),
    ...(project.analyses.length > 1 ? [`Analyses: ${listed(analyses, Infinity)}`] : []),
  ].join('\n');
}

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

export function resultText(project: Project, result: Interpretation): string {
  const { run, objects, attributes, stages } = result;
  const interval = (row: number): string =>
    result.certainty ? ` [${result.certainty.objects[row].low}–${result.certainty.objects[row].high}]` : '';
  const verdict = verdictOf(project, result);
  const nameWidth = Math.max(...stages.map((stage) => stage.name.length));
  const aside = [
    ...setAsideLabels(run.setAside.objects, project.objects),
    ...setAsideLabels(run.setAside.attributes, project.attributes),
  ];
  const { name } = analysisOf(project);
  const filter = describeFilter(filterOf(project, run), project.fields);
  const lines = [
    ...(name === ALL_OBJECTS ? [] : [`Analysis: ${name}`]),
    `${counted(objects.length, 'object')} × ${counted(attributes.length, 'attribute')} in ${counted(stages.length, 'stage')}`,
    `${describeContents(result.contents)}, analyzed by ${result.values.name}.`,
    ...(filter.length > 0 ? [`Selection: ${filter.join('; ')}.`] : []),
    `${verdict.headline}. ${verdict.meaning}`,
    `${STRUCTURE_HEADLINES[run.structure]}. ${structureMeaning(run)}`,
    ...strandStatements(project, result),
    directionStatement(project, result),
    ...evidenceStatements(project, result),
    ...stages.flatMap((stage) => {
      const marks = stage.characteristic.map(
        ({ column, inside, outside, exclusive }) =>
          `${attributes[column].label} (${percent(inside)} here, ${exclusive ? 'nowhere else' : `${percent(outside)} elsewhere`})`,
      );
      return [
        '',
        `Stage ${stage.name}${stage.dates && `, ${stage.dates}`}: ${counted(stage.to - stage.from, 'object')}`,
        ...(stage.years ? [`  Years: ${describeSpan(stage.years)}`] : []),
        `  Objects: ${objects
          .slice(stage.from, stage.to)
          .map(({ label }, at) => label + interval(stage.from + at))
          .join(', ')}`,
        `  Characteristic: ${listed(marks, 10) || 'none'}`,
      ];
    }),
    ...result.strands.flatMap((strand) => [
      '',
      `Strand ${strand.name}: ${counted(strand.rows.length, 'object')}`,
      `  Objects: ${memberLabels(strand, objects).join(', ')}`,
      `  Own attributes: ${
        listed(
          strand.own.map(({ column }) => attributes[column].label),
          10,
        ) || 'none'
      }`,
    ]),
    ...result.periods.map(
      (period, index) =>
        `${index === 0 ? '\n' : ''}${period.name}: ${stagesIn(result, period)
          .map((stage) => stage.name)
          .join(', ')}`,
    ),
    '',
    'Kernel (stages × attribute groups):',
    ...result.kernel.map(
      (row, stage) => `  ${stages[stage].name.padEnd(nameWidth)}  ${row.map(({ isOne }) => Number(isOne)).join(' ')}`,
    ),
    '  1 marks the groups that are typical of a stage.',
    ...(aside.length > 0 ? ['', `Set aside: ${listed(aside, 30)}`] : []),
    ...yearLines(project, result),
    ...concordanceLines(concordanceOf(project, result)),
  ];
  return lines.map(ownWords(project)).join('\n');
}
