// The checks and the decisions behind a chronology.
import type { ChartInput } from '../../../core/chart/drawing';
import { sampleTable } from '../../../core/interpretation/calendar/sample-list';
import { objectYearsTable } from '../../../core/interpretation/calendar/tables';
import { concordanceOf } from '../../../core/interpretation/concordance/concordance';
import {
  concordanceStatements,
  concordanceTables,
  concordanceWarnings,
} from '../../../core/interpretation/concordance/summary';
import { caTables } from '../../../core/interpretation/evidence/ca-tables';
import { hintTable } from '../../../core/interpretation/evidence/knowledge';
import { decisionTable, setAsideTable } from '../../../core/interpretation/output/decision-tables';
import { disagreementTable, phaseTable } from '../../../core/interpretation/output/phase-tables';
import {
  annotationTable,
  contemporaryTable,
  misfitTable,
  relationTable,
} from '../../../core/interpretation/output/tables';
import { againstPhases, PHASE_RULE } from '../../../core/interpretation/phases';
import type { Rows } from '../../../core/interpretation/rows';
import { joined } from '../../../core/language/message';
import { figuresOf } from '../../../core/model/choices/analysis';
import { analysisOf } from '../../../core/model/project';
import { AXES, type Axis } from '../../../core/model/records/table';
import { paragraph, section, table, yearsTable, type Block } from './blocks';

/** Of the axes that the first plot of the CA shows. */
function caBlocks({ project, result, words }: ChartInput): Block[] {
  const { t } = words;
  const plotted = figuresOf(analysisOf(project)).find(({ kind }) => kind === 'ca')?.axes ?? [1, 2];
  const tables = caTables(project, result, words, [...new Set(plotted)]);
  if (!tables) return [];
  const ofPoints = (side: Axis): Block[] =>
    table(words, t('labelled', { label: t('ca-contributions'), text: t('chapter-lines', { side }) }), tables[side]);
  return [
    ...paragraph(tables.about),
    ...paragraph(tables.terms.join('\n')),
    ...table(words, t('ca-eigenvalues'), tables.eigenvalues),
    ...AXES.flatMap(ofPoints),
  ];
}

function phaseBlocks({ project, result, words }: ChartInput): Block[] {
  const { say, t } = words;
  const phases = againstPhases(project, result);
  if (!phases) return [];
  const count = (number: number): string => (number === 0 ? '·' : say(number));
  return [
    ...paragraph(say(joined(phases.sentences))),
    ...table(words, t('output-phase-table'), phaseTable(result, phases, words), { legend: PHASE_RULE, write: count }),
    ...table(words, t('phases-list'), disagreementTable(phases, words)),
  ];
}

function concordanceBlocks({ project, result, words }: ChartInput): Block[] {
  const { say } = words;
  const concordance = concordanceOf(project, result);
  if (!concordance) return [];
  return [
    ...paragraph(say(joined(concordanceStatements(concordance)))),
    ...concordanceWarnings(concordance).flatMap((warning) => paragraph(say(warning), 'warning')),
    ...concordanceTables(concordance, words).flatMap(({ name, rows }) => table(words, name, rows, { write: say })),
  ];
}

export function appendix(input: ChartInput): Block[] {
  const { project, result, words } = input;
  const { t } = words;
  const ofOneTable = (heading: string, rows: Rows): Block[] => section(2, heading, table(words, heading, rows));
  return section(
    1,
    t('chapter-appendix'),
    section(2, t('workbook-diagnostics'), table(words, t('chapter-misfits'), misfitTable(result, words))),
    section(2, t('workbook-ca'), caBlocks(input)),
    section(
      2,
      t('chapter-date-evidence'),
      yearsTable(words, t('workbook-years', { side: 'objects' }), objectYearsTable(project, result, words)),
      yearsTable(words, t('estimate-samples'), sampleTable(project, result, words)),
    ),
    ofOneTable(t('workbook-marks'), hintTable(project, result, words)),
    section(
      2,
      t('report-stratigraphy'),
      table(words, t('workbook-relations'), relationTable(project, result, words)),
      table(words, t('workbook-contemporaries'), contemporaryTable(project, words)),
    ),
    section(2, t('phases-heading'), phaseBlocks(input)),
    section(2, t('concordance-title'), concordanceBlocks(input)),
    ofOneTable(t('workbook-set-aside'), setAsideTable(project, result, words)),
    ofOneTable(t('decision-title'), decisionTable(project, result, words)),
    ofOneTable(t('workbook-annotations'), annotationTable(project, result, words)),
  );
}
