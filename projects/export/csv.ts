import Papa from 'papaparse';
import type { Interpretation } from '../../core/interpretation/interpret';
import { rowValues } from '../../core/interpretation/output/tables';
import { guardFormula } from '../../core/model/records/cell-text';
import { PLAIN_CORNER } from '../import/vocabulary';

/** The ordered table, in the form that imports again without any guessing. The byte-order mark is for Excel. */
export function toCsv(result: Interpretation): string {
  const labels = (texts: string[]): string => Papa.unparse([texts.map(guardFormula)], { quotes: true });
  const rows = result.objects.map(
    ({ label }, row) => `${labels([label])},${Array.from(rowValues(result, row), (value) => value ?? 0).join()}`,
  );
  return `\ufeff${[labels([PLAIN_CORNER, ...result.attributes.map(({ label }) => label)]), ...rows].join('\r\n')}\r\n`;
}
