// The lines, header and fields of a list whose columns are known.
import { message } from '../../../../core/language/message';
import { NO_LAYOUT, type ImportOptions, type ListColumns, type Remarks } from '../../../../core/model/files/imported';
import { Problem } from '../../../../core/problem';
import { firstText, isLoneCell, type Block } from '../../2-blocks/block';
import type { Header } from '../../2-blocks/header';
import { among, united, without } from '../../lines';
import { noRemarks, raise, remedy } from '../../remarks';
import { filledColumns, isWord, rowNumbers, rowsAgree, textAt } from '../../sheet';
import { splitCell } from '../../split-cell';
import { namesAttributes, namesCounts, namesLabels, namesObjects, surelyNamesTotal } from '../../vocabulary';
import type { LaidOut } from '../laid-out';
import { findFields } from './fields';
import { objectHeadings, withFirstHeading } from './headings';
import { findListHead } from './inventory';

/** Enough lines to show that the objects are numbered. */
const PROBED_LINES = 50;

/** A find's line has at most this many words: object, type, class and a remark. */
const MOST_WORDS = 4;

/** "Total grave 3" has this many words. A longer text is a remark. */
const WORDS_OF_A_TOTAL = 3;

function hasHeadings({ object, attribute }: ListColumns): boolean {
  return attribute.includes(object[0]);
}

function isHeader(block: Block, first: number, long: ListColumns, split: string, remarks: Remarks): boolean {
  const { sheet } = block;
  const body = block.rows.filter((row) => row > first);
  const [object, attribute, count] = [long.object.at(-1), long.attribute[0], long.count[0]].map((column) =>
    textAt(sheet, first, column ?? -1),
  );
  if (count && body.some((row) => !isWord(sheet, row, long.count[0])))
    return isWord(sheet, first, long.count[0]) || namesCounts(count);
  const undigited = !/\d/.test(object);
  if (undigited && (namesLabels(object) || (namesAttributes(attribute) && (namesObjects(object) || hasHeadings(long)))))
    return true;
  if (hasHeadings(long)) return false;
  const ownTypes = long.attribute.flatMap((column) => splitCell(sheet, first, column, split));
  const recurs = (row: number): boolean =>
    textAt(sheet, row, long.object[long.object.length - 1]) === object ||
    long.attribute.some((column) => splitCell(sheet, row, column, split).some((type) => ownTypes.includes(type)));
  if (body.some(recurs)) return false;
  const othersNumbered = body
    .slice(0, PROBED_LINES)
    .every((row) => /^$|\d/.test(textAt(sheet, row, long.object[long.object.length - 1])));
  const manyNames =
    filledColumns(sheet, first, block.columns).filter((column) => isWord(sheet, first, column)).length > MOST_WORDS;
  if (manyNames || (othersNumbered && undigited) || (undigited && namesAttributes(attribute))) return true;
  const header = undigited || /^V1$|^X1$/.test(object);
  raise(
    remarks,
    message(header ? 'import-maybe-find' : 'import-maybe-header', { row: String(first + 1), object, attribute }),
    header
      ? remedy(message('import-use-as-find'), { headerRow: 'none' })
      : remedy(message('import-use-as-header'), { headerRow: first }),
  );
  return header;
}

/** The header row, if any, and the last row before the lines. */
function findHeader(block: Block, long: ListColumns, options: ImportOptions, remarks: Remarks): Header {
  const head = findListHead(block, options);
  const headed =
    !head.isFind && (options.headerRow !== undefined || isHeader(block, head.row, long, options.split ?? '', remarks));
  if (headed) return { rows: [head.row], end: head.end };
  // Without a header, a lone cell at the top is a title if it is not numbered as objects are.
  const title = block.rows.findLast(
    (row) => row < head.row && isLoneCell(block, row) && !/\d/.test(firstText(block, row)),
  );
  return { rows: [], end: title !== undefined && !hasHeadings(long) && !options.fillDown ? title : -1 };
}

export function layOutList(block: Block, long: ListColumns, options: ImportOptions): LaidOut {
  const { sheet } = block;
  const remarks = noRemarks();
  const header = findHeader(block, long, options, remarks);
  const named = united(long.object, long.attribute);
  const repeatsHeader = (row: number): boolean => header.rows.some((at) => rowsAgree(sheet, row, at, named));
  const body = block.rows.filter((row) => row > header.end && !repeatsHeader(row));
  const headings = hasHeadings(long) ? objectHeadings(block, withFirstHeading(block, body)) : [];
  if (hasHeadings(long) && headings.length === 0) throw new Problem(message('import-list-same-columns'));

  const labels = new Set(body.flatMap((row) => named.map((column) => textAt(sheet, row, column))));
  const totalNames = new Set(
    [...labels].filter((text) => surelyNamesTotal(text) && text.split(' ').length <= WORDS_OF_A_TOTAL),
  );
  // "Sum" may be a site, but is no type.
  const isTotal = (row: number): boolean =>
    named.some((column) => totalNames.has(textAt(sheet, row, column))) ||
    /^(sum|summa|suma|somme):?$/i.test(textAt(sheet, row, long.attribute[0]));
  const totals = options.rows ? [] : body.filter(isTotal);
  if (totals.length > 0)
    remarks.notes.push(message('import-found-totals', { lines: rowNumbers(totals), count: totals.length }));
  const chosen = options.rows ? among(block.rows, options.rows).filter((row) => !repeatsHeader(row)) : body;
  const rows = without(chosen, [...totals, ...headings]);

  const others = without(block.columns, [...named, ...long.count, ...(options.ignore ?? [])]).filter((column) =>
    header.rows.some((row) => textAt(sheet, row, column)),
  );
  const layout = {
    ...NO_LAYOUT,
    kind: long.across || options.split ? ('listed' as const) : ('list' as const),
    headerRows: header.rows,
    rows,
    labels: long.object,
    columns: united(long.attribute, long.count),
    headings: without(headings, totals),
    long,
    fillDown: options.fillDown ?? false,
    split: options.split ?? '',
  };
  const fields = hasHeadings(long) ? [] : findFields(block, layout, long, others, options, remarks);
  return { layout: { ...layout, fields }, ...remarks };
}
