// What a block's columns hold, if each of its rows is a line of a list.
import type { ImportOptions } from '../../../../core/model/files/imported';
import type { Block } from '../../2-blocks/block';
import { among, sampled } from '../../lines';
import { rowsAgree, textAt } from '../../sheet';
import { TYPES, namesCode, namesCounts, namesDescription, namesLabels, namesMeasure } from '../../vocabulary';
import { consistsOf, mentions } from '../../words/kinds';
import { isText, profileColumn, type ColumnProfile } from '../column-profile';
import { findListHeader } from './header';

/** Most lines of a list count no more than this. */
export const FEW_FINDS = 5;

/** Enough cells, or lines, to weigh the readings by. They are taken in runs of lines, since an object's lines stand together. */
const SURVEYED = { cells: 150_000, lines: 10_000 };
const RUN = 50;

export interface Survey {
  block: Block;
  /** Says so if the list has no header, and else leaves the user's choice alone. */
  header: Pick<ImportOptions, 'headerRow'>;
  lines: number[];
  /** Of the columns that hold anything. */
  profiles: ColumnProfile[];
}

export function surveyOf(block: Block, options: ImportOptions): Survey {
  const { sheet, rows, columns } = block;
  const { row: header, end, isHeader } = findListHeader(block, options);
  const all = (options.rows ? among(rows, options.rows) : rows).filter((row) => row > end);
  const starts = [...all.keys()].filter((at) => at % RUN === 0);
  const lines = sampled(starts, Math.ceil(Math.min(SURVEYED.lines, SURVEYED.cells / columns.length) / RUN))
    .flatMap((at) => all.slice(at, at + RUN))
    .filter((row) => !isHeader || !rowsAgree(sheet, row, header, columns));
  const profiles = columns
    .filter((column) => !options.ignore?.includes(column))
    .map((column) => profileColumn(sheet, column, isHeader ? textAt(sheet, header, column) : '', lines));
  return {
    block,
    header: isHeader ? {} : { headerRow: 'none' },
    lines,
    profiles: profiles.filter(({ filled }) => filled > 0),
  };
}

export function textsOf({ block, lines }: Survey, { column }: ColumnProfile): string[] {
  return lines.map((row) => textAt(block.sheet, row, column));
}

/** Numbers or marks that nothing shows to be a measure, a code or a label. */
export function couldCount(profile: ColumnProfile): boolean {
  const { name, column, texts, filled, median } = profile;
  const isIndex = (profile.serial && profile.rows > 3) || (column === 0 && !name);
  if (isText(profile) || profile.negatives > 0 || isIndex) return false;
  // A pivot table leaves its counts under the name of what it counted, but identifiers do not keep being 1 or 2.
  const identifies = mentions(name, 'id') && (texts.length > filled / 2 || median > FEW_FINDS);
  const measures = namesMeasure(name) || (/^[lwh]$/i.test(name) && profile.nonZero === profile.rows);
  const labels = namesLabels(name) || consistsOf(name, TYPES);
  return namesCounts(name) || !(identifies || measures || labels || namesDescription(name) || namesCode(name));
}

/** Whether a column never varies within an object, blanks aside. */
export function isSteady(objects: string[], texts: string[]): boolean {
  const first = new Map<string, string>();
  for (let at = 0; at < texts.length; at++) {
    if (!texts[at] || !objects[at]) continue;
    const known = first.get(objects[at]);
    if (known === undefined) first.set(objects[at], texts[at]);
    else if (known !== texts[at]) return false;
  }
  return first.size > 0;
}
