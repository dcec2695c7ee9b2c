// Rows below the header that are not objects, or may not be.
import { largest, sum } from '../../../../core/math/arrays';
import { firstText, isLoneCell } from '../../2-blocks/block';
import { mostly, sampled, shareOf, united, without } from '../../lines';
import { isWord, numberAt, numbersInColumn, rowsAgree, sumOfRow, textAt } from '../../sheet';
import {
  namesAttributes,
  namesBareCount,
  namesDescription,
  namesMeasure,
  namesStatistic,
  namesTotal,
  surelyNamesTotal,
} from '../../vocabulary';
import { consistsOf, mentions } from '../../words/kinds';
import { found, guessed, labelOf, leadingWords, type Area, type Finding } from '../finding';
import { oddLabelTest } from './label-shapes';
import { LineSums, STALE } from './line-sums';

/** Enough rows, or columns, to know the usual ones by. */
const USUAL_LINES = 200;

function leftOut(lines: number[], remark: Finding['remark'], sure = true): Finding {
  return (sure ? found : guessed)('rows', lines, 'left out', remark);
}

const namesBareTotal = (name: string): boolean =>
  consistsOf(name.replace(/^grand /i, ''), ['total'], 'subtype', 'summary');

function sumOf({ block }: Area, row: number): number {
  return sumOfRow(block.sheet, row, block.columns.slice(1));
}

function largestSum(area: Area, rows: number[]): number {
  return largest(sampled(rows, USUAL_LINES).map((row) => sumOf(area, row)));
}

export function repeatedHeaders({ block: { sheet, columns }, rows }: Area, headerRows: number[]): Finding {
  const repeats = rows.filter((row) => headerRows.some((at) => rowsAgree(sheet, row, at, columns)));
  return leftOut(repeats, 'import-found-repeated-header');
}

/** Totals named in any label column. "Somme" is also a river and "total loss" a remark, so those need numbers to match. */
export function namedTotalRows(area: Area): number[] {
  const named = area.rows.filter((row) =>
    leadingWords(area.block, row).some((text) => namesTotal(text) || namesStatistic(text)),
  );
  const isSure = (row: number): boolean => {
    const words = leadingWords(area.block, row);
    return surelyNamesTotal(words[0]) || namesStatistic(words[0]) || words.some(namesBareTotal);
  };
  if (named.every(isSure)) return named;
  const usualMost = largestSum(area, without(area.rows, named));
  return named.filter((row) => isSure(row) || sumOf(area, row) > usualMost);
}

export function totalRows(area: Area): Finding[] {
  const totals = namedTotalRows(area);
  if (totals.length === 0) return [];
  const others = without(area.rows, totals);
  const usualMost = largestSum(area, others);
  const sums = new LineSums(area.block.sheet, 'rows', area.columns.slice(1));
  const addsNothing = (row: number): boolean => {
    const isPlain = leadingWords(area.block, row).some((text) => namesBareTotal(text) || namesStatistic(text));
    if (isPlain || sumOf(area, row) === 0 || sumOf(area, row) > usualMost) return false;
    const sides = [others.filter((other) => other < row).reverse(), others.filter((other) => other > row)];
    return !sides.some((side) => sums.closestSum(row, side, STALE));
  };
  const doubtful = totals.filter(addsNothing);
  return [
    leftOut(without(totals, doubtful), 'import-found-totals'),
    leftOut(doubtful, 'import-found-totals-by-name', false),
  ];
}

/** A total closes the table if it holds nearly all that stands above it. */
const CLOSING_SHARE = 0.9;
/** It may be followed by totals of other kinds, so it is one of this many last ones. */
const CLOSING_TOTALS = 6;

/** Richness, volume, density and the like, under the total that closes the table. */
export function summaryRows(area: Area, totals: number[]): Finding {
  const { sheet } = area.block;
  const columns = sampled(area.columns, USUAL_LINES);
  const isSubtotal = oddLabelTest(area);
  const closing = totals.slice(-CLOSING_TOTALS).find((total) => {
    const above = area.rows.filter((row) => row < total && !isSubtotal(row));
    const holdsAll = (column: number): boolean =>
      numberAt(sheet, total, column) >= CLOSING_SHARE * sum(numbersInColumn(sheet, column, above));
    return above.length > area.rows.filter((row) => row > total).length && mostly(columns, holdsAll);
  });
  const below = area.rows.filter((row) => row > (closing ?? Infinity));
  const isOdd = oddLabelTest({ ...area, rows: without(area.rows, below) });
  // An object that was added late is numbered like the others.
  const summaries = below.filter((row) => isOdd(row) || !/\d/.test(labelOf(area, row)));
  const sure = summaries.every((row) => isLoneCell(area.block, row) || namesBareCount(labelOf(area, row)));
  return leftOut(summaries, 'import-found-summary', sure);
}

/** A note is a sentence: it has at least this many words, and is this many letters longer than any label. */
const SENTENCE = { words: 3, letters: 6 };

export function footnotes({ block, rows }: Area): Finding {
  const isLoneWord = (row: number): boolean =>
    isLoneCell(block, row) && block.columns.some((column) => isWord(block.sheet, row, column));
  const end = Math.max(1, rows.findLastIndex((row) => !isLoneWord(row)) + 1);
  const longestLabel = largest(sampled(rows.slice(0, end), USUAL_LINES).map((row) => firstText(block, row).length));
  const notes = rows.slice(end).filter((row) => {
    const text = firstText(block, row);
    const isSentence = text.length >= longestLabel + SENTENCE.letters && text.split(' ').length >= SENTENCE.words;
    return isSentence || /^[#*]|: | = /.test(text);
  });
  return leftOut(notes, 'import-found-footnotes');
}

/** If less than this share of the labels is distinct, they start again in each section. */
const MOSTLY_DISTINCT = 0.8;

/** Lone cells that head the rows below them. An object without finds looks the same, but is named like the others. */
export function sectionHeadings(area: Area): number[] {
  const { block, rows, labels } = area;
  const { sheet } = block;
  const lone = rows.filter((row) => isLoneCell(block, row));
  const full = without(rows, lone);
  if (lone.length === 0 || full.length === 0) return [];
  const isOdd = oddLabelTest({ ...area, rows: full });
  const merged = new Set(sheet.merges.flatMap(({ top, left, right }) => (right > left ? [top] : [])));
  const writesZeros = sampled(full, USUAL_LINES).every((row) =>
    area.columns.every((column) => textAt(sheet, row, column)),
  );
  const labelsRecur = new Set(full.map((row) => labelOf(area, row))).size < MOSTLY_DISTINCT * full.length;
  const candidates = lone.filter(
    (row) =>
      row < full[full.length - 1] &&
      block.columns.some((column) => isWord(sheet, row, column)) &&
      (merged.has(row) || (labels.length > 0 && isOdd(row)) || writesZeros || labelsRecur),
  );
  // Sections begin at the top, unless the first one's heading stands over the header.
  const afterHeader = (row: number): boolean => !rows.includes(row + 1);
  return candidates[0] < full[0] || candidates.some(afterHeader) || candidates.some((row) => merged.has(row))
    ? candidates
    : [];
}

/** A row under the header that gives each type its number. */
export function typeNumberRow(area: Area): Finding {
  const [row] = area.rows;
  const label = labelOf(area, row);
  const numbers = area.columns.map((column) => numberAt(area.block.sheet, row, column)).filter(Boolean);
  const named = !/\d/.test(label) && (namesAttributes(label) || mentions(label, 'id'));
  const distinct =
    numbers.length > 1 && numbers.length >= area.columns.length / 3 && new Set(numbers).size === numbers.length;
  const consecutive = numbers.length > 3 && numbers.every((number, at) => number === numbers[0] + at);
  const numbersTypes = area.rows.length > 2 && distinct && (named || (consecutive && oddLabelTest(area)(row)));
  return found('rows', numbersTypes ? [row] : [], 'field', 'import-found-column-numbers');
}

/** Rows named like a description, near the top or the bottom. "C14" among "C13" and "C15" is only a catalogue number. */
export function descriptiveRows(area: Area): number[] {
  const isOdd = oddLabelTest(area);
  const describes = (row: number): boolean => {
    const label = labelOf(area, row);
    const named = namesDescription(label) || (label.length > 1 && namesMeasure(label)) || namesBareCount(label);
    return (
      named &&
      area.rows.filter((other) => labelOf(area, other) === label).length === 1 &&
      (isOdd(row) || !/\d/.test(label))
    );
  };
  const holdsWords = (row: number): boolean => mostly(area.columns, (column) => isWord(area.block.sheet, row, column));
  const described: number[] = [];
  for (const rows of [area.rows, area.rows.toReversed()]) {
    // A description with an unknown name may stand among the known ones.
    let unknown = 0;
    for (let at = 0; at < rows.length && unknown <= 1; at++) {
      if (describes(rows[at])) described.push(rows[at]);
      else if (!holdsWords(rows[at])) unknown++;
    }
  }
  return united(described);
}

/** A total only equals the largest part where there is no other, so it must exceed it in this share of the columns. */
const TOWERING_SHARE = 0.6;

/** A first or last row that tops all the others nearly everywhere: codes, or totals that have gone stale. */
export function toweringRows(area: Area): Finding {
  const { rows, block } = area;
  const probed = sampled(area.columns, USUAL_LINES);
  const inner = sampled(rows, USUAL_LINES);
  const edges = rows.length < 4 || probed.length < 3 ? [] : [rows[0], rows[rows.length - 1]];
  const lines = edges.filter((edge) => {
    const others = without(inner, [edge]);
    const excessIn = (column: number): number =>
      numberAt(block.sheet, edge, column) - largest(numbersInColumn(block.sheet, column, others));
    return (
      probed.every((column) => excessIn(column) >= 0) &&
      shareOf(probed, (column) => excessIn(column) > 0) >= TOWERING_SHARE
    );
  });
  return guessed('rows', lines, 'data', 'import-found-maybe-totals');
}
