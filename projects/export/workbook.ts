import { namedSettings } from '../../core/model/settings';
import * as XLSX from 'xlsx';
import { attributeYearsTable, objectYearsTable, stageYearsTable } from '../../core/interpretation/calendar/tables';
import { concordanceOf, type Concordance } from '../../core/interpretation/concordance/concordance';
import { concordanceSentences, concordanceTables } from '../../core/interpretation/concordance/summary';
import type { Interpretation } from '../../core/interpretation/interpret';
import { methodsParagraph } from '../../core/interpretation/methods';
import { filterOf } from '../../core/interpretation/summary';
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
  type Rows,
} from '../../core/interpretation/tables';
import { describeFilter } from '../../core/model/filter-words';
import { analysisOf, type Project } from '../../core/model/project';
import { Problem } from '../../core/problem';

const [EXCEL_COLUMNS, EXCEL_CHARACTERS] = [16_384, 32_767];

function toSheet(rows: Rows): XLSX.WorkSheet {
  if (rows[0].length > EXCEL_COLUMNS)
    throw new Problem('The table has more attributes than a workbook has columns. Export it as CSV instead.');
  // Strings become text cells, never formulas.
  const sheet = XLSX.utils.aoa_to_sheet(
    rows.map((row) =>
      row.map((cell) => (typeof cell === 'string' ? cell.slice(0, EXCEL_CHARACTERS) || undefined : cell)),
    ),
    { dense: true },
  );
  const sample = rows.slice(0, 200);
  sheet['!cols'] = rows[0].map((_, column) => ({
    wch: Math.min(45, 2 + Math.max(...sample.map((row) => String(row[column] ?? '').length))),
  }));
  return sheet;
}

/** A sheet with nothing under its header is left out. */
function toBook(sheets: Record<string, Rows>): Uint8Array {
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) {
    if (rows.length > 1 || name === 'Characteristic attributes')
      XLSX.utils.book_append_sheet(book, toSheet(rows), name);
  }
  return XLSX.write(book, { type: 'buffer', bookType: 'xlsx', compression: true, bookSST: true }) as Uint8Array;
}

function concordanceSheets(concordance: Concordance): Record<string, Rows> {
  const sentences = concordanceSentences(concordance);
  return { Concordance: sentences.map((sentence) => [sentence]), ...concordanceTables(concordance) };
}

export function toWorkbook(project: Project, result: Interpretation): Uint8Array {
  const { run } = result;
  const settings = Object.entries(namedSettings(run.settings, project.fields)).map(([key, value]) => [
    key,
    typeof value === 'number' ? value : String(value ?? 'automatic'),
  ]);
  const sheets: Record<string, Rows> = {
    'Ordered table': orderedTable(result),
    Stages: stageTable(project, result),
    'Characteristic attributes': characteristicTable(result),
    'Years of objects': objectYearsTable(project, result),
    'Years of stages': stageYearsTable(result),
    'Years of attributes': attributeYearsTable(project, result),
    Strands: strandTable(result),
    'Attribute groups': groupTable(result),
    Kernel: kernelTable(result, 'isOne'),
    'Kernel densities': kernelTable(result, 'density'),
    Boundaries: boundaryTable(result),
    Relations: relationTable(project, result),
    Contemporaries: contemporaryTable(project),
    Diagnostics: misfitTable(result),
    'Correspondence analysis': ordinationTable(project, result),
    'Set aside': setAsideTable(project, result),
    Annotations: annotationTable(project, result),
    Settings: [
      ['Setting', 'Value'],
      ['methods', methodsParagraph(project, result)],
      ['version', run.version],
      ...settings,
      ['analysis', analysisOf(project).name],
      ['filter', describeFilter(filterOf(project, run), project.fields).join('; ') || 'none'],
    ],
  };
  const concordance = concordanceOf(project, result);
  return toBook({ ...sheets, ...(concordance && concordanceSheets(concordance)) });
}

export function toConcordanceWorkbook(concordance: Concordance): Uint8Array {
  return toBook(concordanceSheets(concordance));
}
