import { firstText, isLoneCell, type Block } from '../../2-blocks/block';
import { namesOneObject } from '../../vocabulary';

/** The lines that name an object, whose finds follow. A find without a count is a lone cell too, so names decide if they can. */
export function objectHeadings(block: Block, lines: number[]): number[] {
  const named = lines.filter((row) => namesOneObject(firstText(block, row)));
  if (named.length > 1 && named.length < lines.length) return named;
  const lone = lines.filter((row) => isLoneCell(block, row));
  return lone.length < lines.length ? lone : [];
}

/** The lines, after the title over the header if that is the first object's heading. */
export function withFirstHeading(block: Block, lines: number[]): number[] {
  const title = block.rows.findLast((row) => row < lines[0] && isLoneCell(block, row));
  const headed = objectHeadings(block, lines)[0] === lines[0];
  return title === undefined || headed ? lines : [title, ...lines];
}
