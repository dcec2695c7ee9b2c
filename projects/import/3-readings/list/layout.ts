// The lines, header and fields of a list whose columns are known.
import { message } from '../../../../core/language/message';
import { groupBy } from '../../../../core/math/arrays';
import { NO_LAYOUT, type ImportOptions, type ListColumns, type Remarks } from '../../../../core/model/files/imported';
import { Problem } from '../../../../core/problem';
import { firstText, isLoneCell, type Block } from '../../2-blocks/block';
import { among, united, without } from '../../lines';
import { noRemarks, raise, remedy } from '../../remarks';
import { rowsAgree, textAt } from '../../sheet';
import { surelyNamesTotal } from '../../vocabulary';
import { consistsOf } from '../../words/kinds';
import { found } from '../finding';
import type { LaidOut } from '../laid-out';
import { findFields } from './fields';
import { findListHeader, type ListHeader } from './header';
import { objectHeadings, withFirstHeading } from './headings';

/** "Total grave 3" has this many words. A longer text is a remark. */
const WORDS_OF_A_TOTAL = 3;

function doubtHeader({ sheet }: Block, { row, isHeader }: ListHeader, long: ListColumns, remarks: Remarks): void {
  const [object, attribute] = [long.object, long.attribute].map(([column]) => textAt(sheet, row, column));
  const text = message(`import-maybe-${isHeader ? 'find' : 'header'}`, { row: String(row + 1), object, attribute });
  const label = message(isHeader ? 'import-use-as-find' : 'import-use-as-header');
  raise(remarks, text, remedy(label, { headerRow: isHeader ? 'none' : row }));
}

/** "Sum" may be a site, but is no type. */
function totalLines({ sheet }: Block, lines: number[], { object, attribute }: ListColumns): number[] {
  const isTotal = (text: string, column: number): boolean =>
    (surelyNamesTotal(text) && text.split(' ').length <= WORDS_OF_A_TOTAL) ||
    (column === attribute[0] && consistsOf(text, ['sum']));
  const totalsIn = (column: number): number[] =>
    [...groupBy(lines, (row) => textAt(sheet, row, column))].flatMap(([text, rows]) =>
      isTotal(text, column) ? rows : [],
    );
  return united(...united(object, attribute).map(totalsIn));
}

export function layOutList(block: Block, long: ListColumns, options: ImportOptions): LaidOut {
  const { sheet } = block;
  const remarks = noRemarks();
  const hasHeadings = long.attribute.includes(long.object[0]);
  const header = findListHeader(block, options);
  if (!header.isSure) doubtHeader(block, header, long, remarks);
  const headerRows = header.isHeader ? [header.row] : [];
  // Without a header, a lone cell at the top is a title if it is not numbered as objects are.
  const isTitle = (row: number): boolean =>
    header.isHeader ||
    (isLoneCell(block, row) && !/\d/.test(firstText(block, row)) && !hasHeadings && !options.fillDown);
  const titles = block.rows.filter((row) => row < header.row && isTitle(row));
  const named = united(long.object, long.attribute);
  const repeats = block.rows.filter((row) => headerRows.some((at) => rowsAgree(sheet, row, at, named)));
  const subheads = block.rows.filter((row) => row > header.row && row <= header.end);
  const body = without(block.rows, [...titles, ...repeats, ...subheads]);
  const totals = options.rows ? [] : totalLines(block, body, long);
  const headings = hasHeadings ? without(objectHeadings(block, withFirstHeading(block, body)), totals) : [];
  if (hasHeadings && headings.length === 0) throw new Problem(message('import-list-same-columns'));

  const layout = {
    ...NO_LAYOUT,
    kind: long.across || options.split ? ('listed' as const) : ('list' as const),
    headerRows,
    rows: without(options.rows ? among(block.rows, options.rows) : body, [...repeats, ...totals, ...headings]),
    labels: long.object,
    columns: united(long.attribute, long.count),
    headings,
    long,
    fillDown: options.fillDown ?? false,
    split: options.split ?? '',
  };
  const others = without(block.columns, [...named, ...long.count, ...(options.ignore ?? [])]);
  const headed = others.filter((column) => textAt(sheet, headerRows[0], column));
  const fields = hasHeadings ? [] : findFields(block, layout, long, headed, options, remarks);
  const isKept = layout.kind === 'list' && !options.transpose;
  const kept = isKept ? without(block.columns, [...named, ...long.count, ...fields]) : [];
  const unread = (rows: number[]): number[] => without(rows, [...layout.rows, ...headerRows, ...headings]);
  const findings = [
    found('rows', unread(titles), 'left out', 'import-found-titles'),
    found('rows', unread(subheads), 'left out', 'import-found-subheads'),
    found('rows', unread(repeats), 'left out', 'import-found-repeated-header'),
    found('rows', totals, 'left out', 'import-found-totals'),
    found('columns', kept, 'field', 'import-found-kept'),
  ];
  return { layout: { ...layout, fields }, findings, ...remarks };
}
