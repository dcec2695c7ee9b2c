import { sampleTable } from '../../core/interpretation/calendar/sample-list';
import { attributeYearsTable, objectYearsTable, stageYearsTable } from '../../core/interpretation/calendar/tables';
import { concordanceOf, type Concordance } from '../../core/interpretation/concordance/concordance';
import { concordanceSentences, concordanceTables } from '../../core/interpretation/concordance/summary';
import { caTables } from '../../core/interpretation/evidence/ca-tables';
import { hintTable } from '../../core/interpretation/evidence/knowledge';
import { type Interpretation, type Stage } from '../../core/interpretation/interpret';
import { CATALOGUE_LEGEND, catalogueTable } from '../../core/interpretation/output/catalogue';
import { decisionTable, setAsideTable, typologyTable } from '../../core/interpretation/output/decision-tables';
import { phaseTable, disagreementTable } from '../../core/interpretation/output/phase-tables';
import { placedTable, placedRows, placedAttributeTable } from '../../core/interpretation/output/placed';
import { spotDateLegend, spotDateTable } from '../../core/interpretation/output/spot-dates';
import {
  annotationTable,
  boundaryTable,
  characteristicTable,
  contemporaryTable,
  groupTable,
  kernelTable,
  misfitTable,
  orderedTable,
  ordinationTable,
  relationTable,
  stageTable,
  strandTable,
} from '../../core/interpretation/output/tables';
import { typesByStageTables } from '../../core/interpretation/output/types-by-stage';
import { tint } from '../../core/interpretation/palette';
import { againstPhases, PHASE_RULE } from '../../core/interpretation/phases';
import { placedObjects } from '../../core/interpretation/placing/placed';
import type { Rows } from '../../core/interpretation/rows';
import { filterOf } from '../../core/interpretation/set-aside';
import { stagesOfBothLevels } from '../../core/interpretation/stage-levels';
import { methodsParagraph } from '../../core/interpretation/words/methods';
import { clauses, joined, message, type Message, type Phrase } from '../../core/language/message';
import { outputWords, wordsIn, type Words } from '../../core/language/words';
import { describeFilter } from '../../core/model/choices/filter-words';
import { namedSettings } from '../../core/model/choices/settings';
import { analysisName, type Project } from '../../core/model/project';
import { sheetNames, toBook, type Sheet } from './sheets';

/** Pale enough to read black text on. */
const STRENGTH_OF_SHADING = 0.25;

interface NamedSheet extends Sheet {
  name: Message;
  /** It stands even with nothing under its header. */
  isAlwaysThere?: boolean;
  /** How to read it. This stands with the settings, so that the table can be sorted and read by programs. */
  legend?: Phrase;
}

function isFilled({ rows, isAlwaysThere }: NamedSheet): boolean {
  return rows.length > 1 || isAlwaysThere === true;
}

/** Sheets are named with the project's own nouns where Excel allows those. */
function finished(sheets: NamedSheet[], words: Words): Promise<Uint8Array> {
  const filled = sheets.filter(isFilled);
  const namesIn = ({ say }: Words): string[] => filled.map(({ name }) => say(name));
  const names = sheetNames(namesIn(words), namesIn(wordsIn(words.language)));
  return toBook(filled.map((sheet, at) => [names[at], sheet]));
}

function concordanceSheets(concordance: Concordance, words: Words): NamedSheet[] {
  const rows = concordanceSentences(concordance).map((sentence) => [words.say(sentence)]);
  return [{ name: message('concordance-title'), rows, isProse: true }, ...concordanceTables(concordance, words)];
}

function phaseSheets(project: Project, result: Interpretation, words: Words): NamedSheet[] {
  const phases = againstPhases(project, result);
  if (!phases) return [];
  const rows = [...phases.sentences, PHASE_RULE].map((sentence) => [words.say(sentence)]);
  return [
    { name: message('phases-heading'), rows, isProse: true },
    { name: message('output-phase-table'), rows: phaseTable(result, phases, words) },
    { name: message('output-disagreeing'), rows: disagreementTable(phases, words) },
  ];
}

function caSheets(project: Project, result: Interpretation, words: Words): NamedSheet[] {
  const tables = caTables(project, result, words);
  if (!tables) return [];
  const legend = joined(tables.terms);
  return [
    { name: message('ca-eigenvalues'), rows: tables.eigenvalues, legend: tables.about },
    { name: message('tables-ca', { side: 'objects' }), rows: tables.objects, legend },
    { name: message('tables-ca', { side: 'attributes' }), rows: tables.attributes },
  ];
}

/** The settings have the keys and values of the JSON in every language. */
function settingsTable(project: Project, result: Interpretation, { say, t }: Words): Rows {
  const { run } = result;
  const settings = Object.entries(namedSettings(run.settings, project.fields)).map(([key, value]) => [
    key,
    typeof value === 'number' ? value : String(value ?? t('sheet-automatic')),
  ]);
  const filter = clauses(describeFilter(filterOf(project, run), project.fields));
  return [
    [t('sheet-setting'), t('sheet-value')],
    [t('sheet-methods'), methodsParagraph(project, result)],
    [t('sheet-version'), run.version],
    ...settings,
    [t('sheet-analysis'), say(analysisName(project))],
    [t('sheet-filter'), say(filter) || t('sheet-no-filter')],
  ];
}

export function toWorkbook(project: Project, result: Interpretation): Promise<Uint8Array> {
  const words = outputWords(project);
  const shadeOf = ({ colour }: Stage): string => tint(colour, STRENGTH_OF_SHADING);
  const ofStages = result.stages.map(shadeOf);
  const ofObjects = Array.from(result.stageOfRow, (stage) => ofStages[stage]);
  const concordance = concordanceOf(project, result);
  const sheets: NamedSheet[] = [
    {
      name: message('workbook-ordered'),
      rows: orderedTable(result, words),
      labels: 2,
      shading: ofObjects,
      isMatrix: true,
    },
    { name: message('workbook-stages'), rows: stageTable(project, result, words), labels: 2, shading: ofObjects },
    {
      name: message('workbook-characteristic'),
      rows: characteristicTable(result, words),
      shading: stagesOfBothLevels(result).flatMap((stage) => stage.characteristic.map(() => shadeOf(stage))),
      isAlwaysThere: true,
    },
    {
      name: message('tables-catalogue'),
      rows: catalogueTable(project, result, words, true),
      legend: CATALOGUE_LEGEND,
    },
    {
      name: message('tables-spot-dates'),
      rows: spotDateTable(project, result, words, true),
      legend: spotDateLegend(result),
    },
    ...typesByStageTables(result, words),
    {
      name: message('output-placed', { side: 'objects' }),
      rows: placedTable(result, placedRows(placedObjects(project, result)), words),
    },
    { name: message('output-placed', { side: 'attributes' }), rows: placedAttributeTable(project, result, words) },
    { name: message('workbook-years', { side: 'objects' }), rows: objectYearsTable(project, result, words) },
    { name: message('workbook-years', { side: 'stages' }), rows: stageYearsTable(result, words) },
    { name: message('workbook-years', { side: 'attributes' }), rows: attributeYearsTable(project, result, words) },
    { name: message('estimate-samples'), rows: sampleTable(project, result, words) },
    { name: message('workbook-strands'), rows: strandTable(result, words) },
    { name: message('workbook-groups'), rows: groupTable(project, result, words) },
    { name: message('workbook-kernel'), rows: kernelTable(result, 'isOne', words), shading: ofStages },
    { name: message('workbook-densities'), rows: kernelTable(result, 'density', words), shading: ofStages },
    { name: message('workbook-boundaries'), rows: boundaryTable(result, words) },
    { name: message('workbook-marks'), rows: hintTable(project, result, words) },
    { name: message('workbook-relations'), rows: relationTable(project, result, words) },
    { name: message('workbook-contemporaries'), rows: contemporaryTable(project, words) },
    { name: message('workbook-diagnostics'), rows: misfitTable(result, words) },
    { name: message('workbook-ca'), rows: ordinationTable(project, result, words) },
    ...caSheets(project, result, words),
    { name: message('workbook-set-aside'), rows: setAsideTable(project, result, words) },
    { name: message('decision-title'), rows: decisionTable(project, result, words) },
    { name: message('decision-typology'), rows: typologyTable(project, words) },
    { name: message('workbook-annotations'), rows: annotationTable(project, result, words) },
  ];
  const legends = sheets
    .filter(isFilled)
    .flatMap(({ name, legend }) => (legend ? [[name, legend].map(words.say)] : []));
  sheets.push(
    { name: message('workbook-settings'), rows: [...settingsTable(project, result, words), ...legends] },
    ...phaseSheets(project, result, words),
    ...(concordance ? concordanceSheets(concordance, words) : []),
  );
  return finished(sheets, words);
}

export function toConcordanceWorkbook(project: Project, concordance: Concordance): Promise<Uint8Array> {
  const words = outputWords(project);
  return finished(concordanceSheets(concordance, words), words);
}
