// A block's header, and what stands above and below it.
import { remembered } from '../../../core/remembered';
import { type Block, firstText, titleAbove } from './block';
import { columnNames } from './column-names';
import { detectHeader, type Header } from './header';

export interface Outline {
  block: Block;
  title: string;
  header: Header;
  names: Map<number, string>;
  body: number[];
}

function drawOutline(block: Block): Outline {
  const { sheet, rows, columns } = block;
  const header = detectHeader(sheet, rows, columns);
  const title = titleAbove(block, header.rows[0]);
  return {
    block,
    title: title === undefined ? '' : firstText(block, title),
    header,
    names: columnNames(sheet, header.rows, columns),
    body: rows.filter((row) => row > header.end),
  };
}

/** Finding, reading and comparing blocks all start from the outline, so it is drawn once. */
export const outlineOf = remembered(drawOutline);
