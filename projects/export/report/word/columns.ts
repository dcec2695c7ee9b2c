// How wide a table's columns are, so that no word is broken and nothing runs off the page.
import type { Typesetter } from '../../../../core/chart/shapes/typesetter';
import { clamp, largest, mean, sum } from '../../../../core/math/arrays';
import type { TableBlock } from '../blocks';
import { SIDEWAYS, TYPE_SIZES, UPRIGHT } from './page';

/** On either side of a cell's text. */
export const PADDING = 4;
/** A longer word may be broken. Chinese has no spaces at all. */
const LONGEST_WORD = 120;
/** A text up to this width is not worth wrapping. */
const SHORT_TEXT = 85;
/** A column of sentences is cramped if they take more lines than this, on average. */
const EASY_LINES = { cells: 1.5, heading: 3 };
const WIDEST_NEEDED = 160;
/** It also keeps a page under Word's limit of 63 columns. */
const NARROWEST = 20;

export interface Column {
  index: number;
  width: number;
}

interface Needs {
  index: number;
  least: number;
  /** With few cells wrapped, and with none. */
  usual: number;
  most: number;
}

/** The charts' font is a little wider than the document's, so its widths are safe. */
function needsOf({ rows }: TableBlock, type: Typesetter): Needs[] {
  return rows[0].map((heading, index) => {
    const cells = rows.slice(1).map((row) => row[index]);
    const widths = cells.map((cell) => type.width(cell, TYPE_SIZES.table));
    const headingWidth = type.width(heading, TYPE_SIZES.table, true);
    const word = Math.max(
      type.widest([...new Set(cells.flatMap((cell) => cell.split(/[ \n]/)))], TYPE_SIZES.table),
      type.widest(heading.split(/[ \n]/), TYPE_SIZES.table, true),
    );
    const least = Math.max(
      clamp(word, NARROWEST, LONGEST_WORD),
      Math.min(largest(widths), SHORT_TEXT),
      Math.min(Math.max(mean(widths) / EASY_LINES.cells, headingWidth / EASY_LINES.heading), WIDEST_NEEDED),
    );
    const most = clamp(Math.max(largest(widths), headingWidth), least, SIDEWAYS.width);
    const [usual, margins] = [clamp(2 * mean(widths), least, most), 2 * PADDING + 1];
    return { index, least: least + margins, usual: usual + margins, most: most + margins };
  });
}

function leastWidth(needs: Needs[]): number {
  return sum(needs.map(({ least }) => least));
}

/** In as few parts as fit, of like width, each led by the labels. */
function split([labels, ...others]: Needs[], room: number): Needs[][] {
  const even = leastWidth(others) / Math.ceil(leastWidth(others) / (room - labels.least));
  const parts = [[labels]];
  for (const column of others) {
    const last = parts[parts.length - 1];
    const isFull = leastWidth(last) + column.least > room || leastWidth(last) - labels.least >= even;
    if (isFull) parts.push([labels, column]);
    else last.push(column);
  }
  return parts;
}

/** The room to spare goes first to the columns in which many cells would wrap. */
function spread(needs: Needs[], room: number): Column[] {
  let widths = needs.map(({ least }) => least);
  for (const goal of ['usual', 'most'] as const) {
    const wanted = needs.map((need, at) => need[goal] - widths[at]);
    const share = sum(wanted) > 0 ? clamp((room - sum(widths)) / sum(wanted), 0, 1) : 0;
    widths = widths.map((width, at) => width + share * wanted[at]);
  }
  return needs.map(({ index }, at) => ({ index, width: widths[at] }));
}

export function layOutTable(table: TableBlock, type: Typesetter): { isTurned: boolean; parts: Column[][] } {
  const needs = needsOf(table, type);
  const isTurned = leastWidth(needs) > UPRIGHT.width;
  const { width } = isTurned ? SIDEWAYS : UPRIGHT;
  return { isTurned, parts: split(needs, width).map((part) => spread(part, width)) };
}
