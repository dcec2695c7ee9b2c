// A block's header, and what stands above and below it.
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

const outlines = new WeakMap<Block, Outline>();

/** Finding, reading and comparing blocks all start from the outline, so it is drawn once. */
export function outlineOf(block: Block): Outline {
  const outline = outlines.get(block) ?? drawOutline(block);
  outlines.set(block, outline);
  return outline;
}
