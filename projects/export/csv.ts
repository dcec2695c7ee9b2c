import Papa from 'papaparse';
import type { Interpretation } from '../../core/interpretation/interpret';
import { rowValues } from '../../core/interpretation/output/tables';
import { guardFormula } from '../../core/model/records/cell-text';
import { PLAIN_CORNER } from '../import/vocabulary';

function labels(texts: string[]): string {
  return Papa.unparse([texts.map(guardFormula)], { quotes: true });
}

/** The byte-order mark is for Excel. */
function fileOf(lines: string[]): string {
  return `\ufeff${lines.join('\r\n')}\r\n`;
}

/** The ordered table, in the form that imports again without any guessing. */
export function toCsv(result: Interpretation): string {
  const rows = result.objects.map(
    ({ label }, row) => `${labels([label])},${Array.from(rowValues(result, row), (value) => value ?? 0).join()}`,
  );
  return fileOf([labels([PLAIN_CORNER, ...result.attributes.map(({ label }) => label)]), ...rows]);
}

export function textsToCsv(rows: string[][]): string {
  return fileOf(rows.map(labels));
}
