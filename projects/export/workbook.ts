import { attributeYearsTable, objectYearsTable, stageYearsTable } from '../../core/interpretation/calendar/tables';
import { concordanceOf, type Concordance } from '../../core/interpretation/concordance/concordance';
import { concordanceSentences, concordanceTables } from '../../core/interpretation/concordance/summary';
import { hintTable } from '../../core/interpretation/evidence/knowledge';
import type { Interpretation } from '../../core/interpretation/interpret';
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
  setAsideTable,
  stageTable,
  strandTable,
  withOwnHeader,
} from '../../core/interpretation/output/tables';
import { tint } from '../../core/interpretation/palette';
import type { Rows } from '../../core/interpretation/rows';
import { filterOf } from '../../core/interpretation/set-aside';
import { methodsParagraph } from '../../core/interpretation/words/methods';
import { ownWords } from '../../core/interpretation/words/own-words';
import { describeFilter } from '../../core/model/choices/filter-words';
import { namedSettings } from '../../core/model/choices/settings';
import { analysisOf, type Project } from '../../core/model/project';
import { areSheetNames, toBook, type Sheet } from './sheets';

/** Pale enough to read black text on. */
const STRENGTH_OF_SHADING = 0.25;

/** With the project's own nouns in their headers, and in their names if Excel allows those. A sheet with nothing under its header is left out. */
function finished(project: Project, sheets: Record<string, Rows | Sheet>): Promise<Uint8Array> {
  const all = Object.entries(sheets).map(([name, sheet]): [string, Sheet] => {
    const { rows, ...style } = Array.isArray(sheet) ? { rows: sheet } : sheet;
    return [name, { ...style, rows: withOwnHeader(project, rows) }];
  });
  const filled = all.filter(([name, { rows }]) => rows.length > 1 || name === 'Characteristic attributes');
  const names = filled.map(([name]) => ownWords(project)(name));
  return toBook(filled.map(([plain, sheet], at) => [areSheetNames(names) ? names[at] : plain, sheet]));
}

function concordanceSheets(project: Project, concordance: Concordance): Record<string, Rows | Sheet> {
  const rows = concordanceSentences(concordance).map((sentence) => [ownWords(project)(sentence)]);
  return { Concordance: { rows, isProse: true }, ...concordanceTables(concordance) };
}

export function toWorkbook(project: Project, result: Interpretation): Promise<Uint8Array> {
  const ofStages = result.stages.map(({ colour }) => tint(colour, STRENGTH_OF_SHADING));
  const ofObjects = Array.from(result.stageOfRow, (stage) => ofStages[stage]);
  const { run } = result;
  const settings = Object.entries(namedSettings(run.settings, project.fields)).map(([key, value]) => [
    key,
    typeof value === 'number' ? value : String(value ?? 'automatic'),
  ]);
  const sheets: Record<string, Rows | Sheet> = {
    'Ordered table': { rows: orderedTable(result), labels: 2, shading: ofObjects, isMatrix: true },
    Stages: { rows: stageTable(project, result), labels: 2, shading: ofObjects },
    'Characteristic attributes': {
      rows: characteristicTable(result),
      shading: result.stages.flatMap(({ characteristic }, stage) => characteristic.map(() => ofStages[stage])),
    },
    'Years of objects': objectYearsTable(project, result),
    'Years of stages': stageYearsTable(result),
    'Years of attributes': attributeYearsTable(project, result),
    Strands: strandTable(result),
    'Attribute groups': groupTable(result),
    Kernel: { rows: kernelTable(result, 'isOne'), shading: ofStages },
    'Kernel densities': { rows: kernelTable(result, 'density'), shading: ofStages },
    Boundaries: boundaryTable(result),
    'Early and late': hintTable(project, result),
    Relations: relationTable(project, result),
    Contemporaries: contemporaryTable(project),
    Diagnostics: misfitTable(project, result),
    'Correspondence analysis': ordinationTable(project, result),
    'Set aside': setAsideTable(project, result),
    Annotations: annotationTable(project, result),
    Settings: [
      ['Setting', 'Value'],
      ['methods', methodsParagraph(project, result)],
      ['version', run.version],
      ...settings,
      ['analysis', ownWords(project)(analysisOf(project).name)],
      ['filter', ownWords(project)(describeFilter(filterOf(project, run), project.fields).join('; ')) || 'none'],
    ],
  };
  const concordance = concordanceOf(project, result);
  return finished(project, { ...sheets, ...(concordance && concordanceSheets(project, concordance)) });
}

export function toConcordanceWorkbook(project: Project, concordance: Concordance): Promise<Uint8Array> {
  return finished(project, concordanceSheets(project, concordance));
}
