// Rows below the header that are not objects, or may not be.
import { largest, sum } from '../../../../core/math/arrays';
import type { Remarks } from '../../../../core/model/imported';
import { listed, quoted } from '../../../../core/wording';
import type { Header } from '../../2-blocks/header';
import { isWord, numberAt, sampled, textAt, type Sheet, type UsedLines } from '../../sheet';
import { namesStatistic, namesTotal, surelyNamesTotal } from '../../vocabulary';

/** The used rows and columns of a sheet, and its header. */
export interface Area extends UsedLines {
  sheet: Sheet;
  header: Header;
}

function leadingText({ sheet, columns }: Area, row: number): string {
  return (
    columns
      .slice(0, 4)
      .map((column) => textAt(sheet, row, column))
      .find(Boolean) ?? ''
  );
}

export function describeRows(area: Area, rows: number[]): string {
  return listed(
    rows.map((row) =>
      leadingText(area, row) && isWord(area.sheet, row, area.columns[0])
        ? `${quoted(leadingText(area, row).slice(0, 40))} (row ${row + 1})`
        : `row ${row + 1}`,
    ),
  );
}

/** "Somme" is also a river, so such a name needs numbers to match. */
export function namedTotalRows(area: Area, body: number[]): number[] {
  const named = body.filter(
    (row) =>
      !/\d/.test(leadingText(area, row)) &&
      (namesTotal(leadingText(area, row)) || namesStatistic(leadingText(area, row))),
  );
  const sumOf = (row: number): number => sum(area.columns.slice(1).map((column) => numberAt(area.sheet, row, column)));
  const isSure = (row: number): boolean =>
    surelyNamesTotal(leadingText(area, row)) || namesStatistic(leadingText(area, row));
  if (named.every(isSure)) return named;
  const usualMost = largest(
    sampled(
      body.filter((row) => !named.includes(row)),
      200,
    ).map(sumOf),
  );
  return named.filter((row) => isSure(row) || sumOf(row) > usualMost);
}

/** Repeats of the header, named totals, and notes under the table. */
export function nonDataRows(area: Area, body: number[], remarks: Remarks): number[] {
  const { sheet, columns, header } = area;
  const cellsOf = (row: number): string[] => (sheet.text[row] ?? []).filter(Boolean);
  const repeats = body.filter((row) =>
    header.rows.some((at) => columns.every((column) => textAt(sheet, row, column) === textAt(sheet, at, column))),
  );
  const totals = namedTotalRows(area, body);
  let at = body.length - 1;
  while (
    at > 0 &&
    cellsOf(body[at]).length === 1 &&
    isWord(sheet, body[at], sheet.text[body[at]]?.findIndex(Boolean) ?? 0)
  )
    at--;
  const longestLabel = largest(sampled(body.slice(0, at + 1), 200).map((row) => cellsOf(row)[0]?.length ?? 0));
  const footnotes = body.slice(at + 1).filter((row) => {
    const [text] = cellsOf(row);
    return (
      /^[#*]|: /.test(text) ||
      (text.length > longestLabel + 5 && text.split(' ').length > 2) ||
      totals.includes(body[at])
    );
  });
  for (const [what, rows] of Object.entries({
    'a repeat of the header': repeats,
    totals,
    'notes under the table': footnotes,
  })) {
    if (rows.length > 0) remarks.notes.push(`Left out as ${what}: ${describeRows(area, rows)}.`);
  }
  return [...repeats, ...totals, ...footnotes];
}

/** A first or last row that tops all the others nearly everywhere: type numbers, or totals that have gone stale. */
export function toweringRows(sheet: Sheet, rows: number[], columns: number[]): number[] {
  const [probed, inner] = [sampled(columns, 200), sampled(rows, 300)];
  if (rows.length < 4 || columns.length < 3) return [];
  return [rows[0], rows[rows.length - 1]].filter((edge) => {
    const excess = probed.map(
      (column) =>
        numberAt(sheet, edge, column) - largest(inner.map((row) => (row === edge ? 0 : numberAt(sheet, row, column)))),
    );
    return excess.every((by) => by >= 0) && excess.filter((by) => by > 0).length >= 0.6 * probed.length;
  });
}
