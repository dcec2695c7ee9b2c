import { firstText, isLoneCell, titleAbove, type Block } from '../../2-blocks/block';
import { namesOneObject } from '../../vocabulary';

/** The lines that name an object, whose finds follow. A find without a count is a lone cell too, so names decide if they can. */
export function objectHeadings(block: Block, lines: number[]): number[] {
  const texts = new Set(lines.map((row) => firstText(block, row)));
  const objects = new Set([...texts].filter(namesOneObject));
  const named = lines.filter((row) => objects.has(firstText(block, row)));
  // Nothing can be a find before the first object, whatever that is called.
  const opening =
    isLoneCell(block, lines[0]) && !named.includes(lines[0]) && !named.includes(lines[1]) ? [lines[0]] : [];
  if (named.length > 1 && named.length < lines.length) return [...opening, ...named];
  const lone = lines.filter((row) => isLoneCell(block, row));
  return lone.length < lines.length ? lone : [];
}

/** The lines, after the title over the header if that is the first object's heading. */
export function withFirstHeading(block: Block, lines: number[]): number[] {
  const title = titleAbove(block, lines[0]);
  return title === undefined || objectHeadings(block, lines)[0] === lines[0] ? lines : [title, ...lines];
}
