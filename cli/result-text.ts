// What `analyze` and `export` print.
import { knownDatesOf } from '../core/dates/known-dates';
import { describeReading } from '../core/dates/reading';
import { datesByTypes } from '../core/dates/type-dates';
import { yearText } from '../core/dates/years';
import { residualShare } from '../core/interpretation/calendar/residual';
import { listedSamples, describeSample } from '../core/interpretation/calendar/sample-list';
import { objectsWithYears } from '../core/interpretation/calendar/tables';
import { describeTerminus, terminusOf } from '../core/interpretation/calendar/terminus';
import { concordanceOf, type Concordance } from '../core/interpretation/concordance/concordance';
import { concordanceSentences, stageEquations } from '../core/interpretation/concordance/summary';
import { directionStatement } from '../core/interpretation/evidence/direction';
import { evidenceStatements } from '../core/interpretation/evidence/summary';
import { timeStatement } from '../core/interpretation/evidence/time-check';
import { stagesIn, type Interpretation, type Stage } from '../core/interpretation/interpret';
import { holdsAmounts } from '../core/interpretation/measure';
import { absentLabels } from '../core/interpretation/output/absent';
import { phaseTable, disagreementTable } from '../core/interpretation/output/phase-tables';
import { againstPhases, PHASE_RULE } from '../core/interpretation/phases';
import { notesOfRun } from '../core/interpretation/run-names';
import { filterOf } from '../core/interpretation/set-aside';
import { stagesOfBothLevels, subStagesOf, withTransition } from '../core/interpretation/stage-levels';
import { memberLabels } from '../core/interpretation/strands';
import { verdictOf } from '../core/interpretation/verdict';
import { STRUCTURE_HEADLINES, structureMeaning } from '../core/interpretation/words/statements';
import { strandStatements } from '../core/interpretation/words/strand-fields';
import { describeTabulation } from '../core/interpretation/words/tabulation';
import { describeSpan, estimateText } from '../core/interpretation/year-spans';
import { clauses, joined, listed, message, percent, quoted, type Phrase } from '../core/language/message';
import { outputWords } from '../core/language/words';
import { groupBy } from '../core/math/arrays';
import { describeFilter } from '../core/model/choices/filter-words';
import { describeContents } from '../core/model/contents';
import { analysisOf, type Project } from '../core/model/project';
import { applicable } from '../core/wording';
import { inColumns, indented, paragraph } from './lines';
import { placedLines } from './placed-text';

const MOST_LISTED = { attributes: 10, setAside: 30 };

function concordanceLines(concordance: Concordance | null): Phrase[] {
  if (!concordance) return [];
  const heading = message('command-concordance', { sentences: joined(concordanceSentences(concordance)) });
  return paragraph([heading, ...stageEquations(concordance).map(indented)]);
}

function phaseLines(project: Project, result: Interpretation): Phrase[] {
  const phases = againstPhases(project, result);
  if (!phases) return [];
  const words = outputWords(project);
  const tables = [phaseTable(result, phases, words), disagreementTable(phases, words)];
  return [
    ...paragraph([message('labelled', { label: message('phases-heading'), text: joined(phases.sentences) })]),
    ...tables.flatMap((rows) => paragraph(inColumns(rows).map(indented))),
    ...paragraph(phases.cells.length > 0 ? [indented(PHASE_RULE)] : []),
  ];
}

/** One line for each object that has an estimate, a known date or a dated type. */
function yearLines(project: Project, result: Interpretation): Phrase[] {
  const { calendar } = result.run;
  const [known, byTypes] = [knownDatesOf(project), datesByTypes(project)];
  const samples = groupBy(
    listedSamples(project, result).filter(({ sample }) => sample),
    ({ object }) => object,
  );
  const lines = objectsWithYears(project, result).flatMap(({ id, label }) => {
    const date = known?.scale === 'sequence' ? undefined : known?.byObject.get(id);
    const [mean, terminus] = [byTypes.get(id)?.mean ?? null, terminusOf(project, calendar, id)];
    const share = residualShare(result, id);
    const ofFinds = applicable([
      mean !== null && message('date-mean-ceramic-is', { year: yearText(mean) }),
      terminus && describeTerminus(terminus),
    ]);
    const facts = applicable([
      calendar && estimateText(calendar.years[id], calendar.open[id]),
      date && (date.number === null || date.flaw) && joined([quoted(date.shown), describeReading(date)], ' → '),
      ...(samples.get(id) ?? []).map(describeSample),
      ofFinds.length > 0 && joined(ofFinds, ', '),
      share !== undefined && message('estimate-residual-is', { share: percent(share) }),
    ]);
    return facts.length > 0 ? [indented(message('labelled', { label, text: clauses(facts) }))] : [];
  });
  return lines.length > 0 ? paragraph([message(calendar ? 'command-years' : 'command-dates'), ...lines]) : [];
}

function summaryLines(project: Project, result: Interpretation): Phrase[] {
  const { run, objects, attributes, stages } = result;
  const { name } = analysisOf(project);
  const filter = describeFilter(filterOf(project, run), project.fields);
  const values = result.values.amounts && holdsAmounts(project) ? 'amounts' : run.settings.values;
  const noted = notesOfRun(project, run);
  const note = applicable([noted.name, noted.note]).join(' – ');
  const verdict = verdictOf(project, result);
  return applicable([
    name !== null && message('command-analysis', { name }),
    note && message('labelled', { label: message('output-kind-run'), text: note }),
    message('command-size', { objects: objects.length, attributes: attributes.length, stages: stages.length }),
    message('command-values', { contents: describeContents(result.contents), values }),
    ...describeTabulation(project),
    filter.length > 0 && message('command-selection', { conditions: clauses(filter) }),
    joined([verdict.headline, verdict.meaning], '. '),
    timeStatement(verdict.time),
    joined([STRUCTURE_HEADLINES[run.structure], structureMeaning(run)], '. '),
    ...strandStatements(project, result),
    directionStatement(project, result),
    ...evidenceStatements(project, result),
  ]);
}

function someAttributes(items: Phrase[]): Phrase {
  return items.length > 0 ? listed(items, MOST_LISTED.attributes) : message('command-none');
}

function stageLines(result: Interpretation, stage: Stage): Phrase[] {
  const { objects, attributes, certainty } = result;
  const members = objects.slice(stage.from, stage.to).map(({ label }, at) => {
    const [named, ranks] = [withTransition(result, stage.from + at, label), certainty?.objects[stage.from + at]];
    return ranks ? `${named} [${ranks.low}–${ranks.high}]` : named;
  });
  const parts = subStagesOf(result, stage).map(({ name }) => name);
  const marks = stage.characteristic.map(({ column, inside, outside, exclusive }) => {
    const here = { label: attributes[column].label, inside: percent(inside) };
    return exclusive
      ? message('command-only-here', here)
      : message('command-commoner-here', { ...here, outside: percent(outside) });
  });
  const details = applicable([
    stage.years && message('command-stage-years', { years: describeSpan(stage.years) }),
    parts.length > 0
      ? message('output-divided', { names: listed(parts, Infinity) })
      : message('command-items', { side: 'objects', labels: members.join(', ') }),
    message('command-characteristic', { attributes: someAttributes(marks) }),
  ]);
  const name = joined(applicable([stage.name, stage.dates]), ', ');
  const lines = [message('command-stage', { name, count: members.length }), ...details.map(indented)];
  return paragraph(stage.within === null ? lines : lines.map(indented));
}

function strandLines({ objects, attributes }: Interpretation, strand: Interpretation['strands'][number]): Phrase[] {
  const own = strand.own.map(({ column }) => attributes[column].label);
  return paragraph([
    message('command-strand', { name: strand.name, count: strand.rows.length }),
    indented(message('command-items', { side: 'objects', labels: joined(memberLabels(strand, objects), ', ') })),
    indented(message('command-own', { attributes: someAttributes(own) })),
  ]);
}

function periodLines(result: Interpretation): Phrase[] {
  const lines = result.periods.map((period) => {
    const names = stagesIn(result, period).map(({ name }) => name);
    return message('labelled', { label: period.name, text: names.join(', ') });
  });
  return paragraph(lines);
}

function kernelLines({ kernel, stages }: Interpretation): Phrase[] {
  const nameWidth = Math.max(...stages.map(({ name }) => name.length));
  const rows = kernel.map(
    (row, stage) => `${stages[stage].name.padEnd(nameWidth)}  ${row.map(({ isOne }) => Number(isOne)).join(' ')}`,
  );
  return paragraph([message('command-kernel'), ...[...rows, message('command-kernel-key')].map(indented)]);
}

function setAsideLines(project: Project, { run }: Interpretation): Phrase[] {
  const { objects, attributes } = absentLabels(project, run).setAside;
  const labels = [...objects, ...attributes];
  return labels.length > 0
    ? paragraph([message('command-set-aside', { labels: listed(labels, MOST_LISTED.setAside) })])
    : [];
}

export function resultText(project: Project, result: Interpretation): string {
  const lines = [
    ...summaryLines(project, result),
    ...stagesOfBothLevels(result).flatMap((stage) => stageLines(result, stage)),
    ...result.strands.flatMap((strand) => strandLines(result, strand)),
    ...periodLines(result),
    ...kernelLines(result),
    ...setAsideLines(project, result),
    ...placedLines(project, result),
    ...yearLines(project, result),
    ...phaseLines(project, result),
    ...concordanceLines(concordanceOf(project, result)),
  ];
  return lines.map(outputWords(project).say).join('\n');
}
