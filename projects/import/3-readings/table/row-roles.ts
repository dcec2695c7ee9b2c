// Rows below the header that are not objects, or may not be.
import { largest, sum } from '../../../../core/math/arrays';
import { firstText, isLoneCell } from '../../2-blocks/block';
import { mostly, sampled, shareOf, united, without } from '../../lines';
import { isWord, numberAt, rowsAgree, textAt } from '../../sheet';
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
import { LABELS, PROBED } from '../column-profile';
import { found, guessed, labelOf, leadingWords, linesOf, type Area, type Finding } from '../finding';
import { NEARLY_FULL } from './column-roles';
import { oddLabelTest } from './label-shapes';
import { OFF_BY, axisOf, closestSum } from './sums';

export function repeatedHeaders({ block: { sheet, columns }, rows }: Area, headerRows: number[]): Finding {
  const repeats = rows.filter((row) => headerRows.some((at) => rowsAgree(sheet, row, at, columns)));
  return found('rows', repeats, 'left out', 'import-found-repeated-header');
}

/** Totals named in any label column. "Somme" is also a river and "total loss" a remark, so those need numbers to match. */
export function totalRows(area: Area): Finding[] {
  const { block } = area;
  const named = area.rows.filter((row) =>
    leadingWords(block, row).some((text) => namesTotal(text) || namesStatistic(text)),
  );
  if (named.length === 0) return [];
  const others = without(area.rows, named);
  const axis = axisOf({ ...area, columns: area.columns.slice(1) }, 'rows');
  const sumOf = (row: number): number => sum(axis.numbersOf(row));
  const usualMost = largest(sampled(others, PROBED).map(sumOf));
  const isPlain = (text: string, at: number): boolean =>
    consistsOf(text.replace(/^grand /i, ''), ['total'], 'subtype', 'summary') || (at === 0 && namesStatistic(text));
  const plain = named.filter((row) => leadingWords(block, row).some(isPlain) || sumOf(row) > usualMost);
  const likely = without(named, plain).filter((row) => surelyNamesTotal(leadingWords(block, row)[0]));
  const doubtful = likely.filter((row) => {
    const sides = [others.filter((other) => other < row).reverse(), others.filter((other) => other > row)];
    return sumOf(row) > 0 && sides.every((side) => closestSum(axis, row, side).error > OFF_BY.stale);
  });
  return [
    found('rows', united(plain, without(likely, doubtful)), 'left out', 'import-found-totals'),
    guessed('rows', doubtful, 'left out', 'import-found-totals-by-name'),
  ];
}

/** Richness, volume, density and the like, under a total that holds nearly all above it. A few other totals may follow. */
export function summaryRows(area: Area): Finding {
  const { crossings, read } = axisOf(area, 'rows');
  const isSubtotal = oddLabelTest(area);
  const totals = area.findings.filter(({ remark }) => remark.startsWith('import-found-totals'));
  const lastTotals = linesOf(totals, 'rows', 'left out').slice(-6);
  const closing = lastTotals.find((total) => {
    const above = area.rows.filter((row) => row < total && !isSubtotal(row));
    const holdsAll = (at: number): boolean => read(total, at) >= 0.9 * sum(above.map((row) => read(row, at)));
    return above.length > area.rows.filter((row) => row > total).length && mostly(crossings, holdsAll);
  });
  const below = area.rows.filter((row) => row > (closing ?? Infinity));
  const isOdd = oddLabelTest({ ...area, rows: without(area.rows, below) });
  // An object that was added late is numbered like the others.
  const summaries = below.filter((row) => isOdd(row) || !/\d/.test(labelOf(area, row)));
  const sure = summaries.every((row) => isLoneCell(area.block, row) || namesBareCount(labelOf(area, row)));
  return (sure ? found : guessed)('rows', summaries, 'left out', 'import-found-summary');
}

/** A note is a sentence: it has at least this many words, and is this many letters longer than any label. */
const SENTENCE = { words: 3, letters: 6 };

export function footnotes({ block, rows }: Area): Finding {
  const isLoneWord = (row: number): boolean =>
    isLoneCell(block, row) && block.columns.some((column) => isWord(block.sheet, row, column));
  const end = Math.max(1, rows.findLastIndex((row) => !isLoneWord(row)) + 1);
  const longestLabel = largest(sampled(rows.slice(0, end), PROBED).map((row) => firstText(block, row).length));
  const notes = rows.slice(end).filter((row) => {
    const text = firstText(block, row);
    const isSentence = text.length >= longestLabel + SENTENCE.letters && text.split(' ').length >= SENTENCE.words;
    return isSentence || /^[#*]|: | = /.test(text);
  });
  return found('rows', notes, 'left out', 'import-found-footnotes');
}

/** Lone cells that head the rows below them. An object without finds looks the same, but is named like the others. */
export function sectionHeadings(area: Area): number[] {
  const { block, rows, labels } = area;
  const { sheet } = block;
  const lone = rows.filter((row) => isLoneCell(block, row));
  const full = without(rows, lone);
  if (lone.length === 0 || full.length === 0) return [];
  const isOdd = oddLabelTest({ ...area, rows: full });
  const merged = new Set(sheet.merges.flatMap(({ top, left, right }) => (right > left ? [top] : [])));
  const writesZeros = sampled(full, PROBED).every((row) => area.columns.every((column) => textAt(sheet, row, column)));
  const labelsRecur = new Set(full.map((row) => labelOf(area, row))).size < LABELS.distinct * full.length;
  const candidates = lone.filter(
    (row) =>
      row < full[full.length - 1] &&
      block.columns.some((column) => isWord(sheet, row, column)) &&
      (merged.has(row) || (labels.length > 0 && isOdd(row)) || writesZeros || labelsRecur),
  );
  // Sections begin at the top, unless the first one's heading stands over the header.
  return candidates.some((row) => row < full[0] || !rows.includes(row + 1) || merged.has(row)) ? candidates : [];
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
    const isAlone = (other: number): boolean => other === row || labelOf(area, other) !== label;
    return named && (isOdd(row) || !/\d/.test(label)) && area.rows.every(isAlone);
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

/** Those of the rows that have the gaps and the size of finds. A date is also a fruit. */
export function likeFinds(area: Area, rows: number[]): number[] {
  const { crossings, numbersOf } = axisOf(area, 'rows');
  const highest = largest(sampled(without(area.rows, rows), PROBED).flatMap(numbersOf));
  return rows.filter(
    (row) =>
      !crossings.some((column) => isWord(area.block.sheet, row, column)) &&
      shareOf(numbersOf(row), Boolean) < NEARLY_FULL &&
      numbersOf(row).every((value) => Number.isInteger(value) && value <= 2 * highest),
  );
}
