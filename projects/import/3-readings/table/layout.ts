// Narrows a block down to the labels, data rows and data columns of a table. Whatever the options say stands.
import { message } from '../../../../core/language/message';
import { ANY_LAYOUT, NO_LAYOUT, type ImportOptions, type Remarks } from '../../../../core/model/files/imported';
import { isLoneCell, isOwnExport, titleAbove, type Block } from '../../2-blocks/block';
import { columnNames } from '../../2-blocks/column-names';
import { detectHeader, type Header } from '../../2-blocks/header';
import { outlineOf } from '../../2-blocks/outline';
import { among, mostly, sampled, united, without } from '../../lines';
import { noRemarks, raise, remedy } from '../../remarks';
import { isWord, numberAt, textAt } from '../../sheet';
import { namesTotal, namesWeights } from '../../vocabulary';
import { JUDGED_ROWS, PROBED } from '../column-profile';
import { LABEL_REACH, found, guessed, labelOf, linesOf, narrowed, type Area, type Finding } from '../finding';
import type { LaidOut } from '../laid-out';
import { areShares } from './companions';
import { grandTotalRows, profilesOf, withDataColumns } from './data-columns';
import { detectLabels, type Labels } from './label-columns';
import * as rowRoles from './row-roles';
import { subtotalColumns, subtotalRows } from './subtotals';

function findHeader(block: Block, { headerRow, rows }: ImportOptions, remarks: Remarks): Header {
  if (headerRow === 'none') return { rows: [], end: -1 };
  if (headerRow !== undefined) return { rows: [headerRow], end: headerRow };
  // Rows between the chosen ones have no say in where the header is.
  const heard = rows && [...block.rows.filter((row) => row < rows[0]), ...among(block.rows, rows)];
  const header = heard ? detectHeader(block.sheet, united(heard), block.columns) : outlineOf(block).header;
  const offer = remedy(message('import-use-as-header'), { headerRow: header.end + 1 });
  if (header.rows.length === 0) raise(remarks, message('import-no-header', { row: String(header.end + 2) }), offer);
  return header;
}

function withoutTotalsAndNotes(whole: Area, header: Header, options: ImportOptions): Area {
  if (options.rows) {
    const totals = linesOf(rowRoles.totalRows(whole), 'rows', 'left out');
    return narrowed(whole, guessed('rows', totals, 'data', 'import-found-chosen-totals'));
  }
  let area = narrowed(whole, rowRoles.repeatedHeaders(whole, header.rows));
  area = narrowed(area, ...rowRoles.totalRows(area));
  return narrowed(area, rowRoles.footnotes(area));
}

function findLabels(area: Area, options: ImportOptions, remarks: Remarks): Labels {
  const { block } = area;
  const given = options.labels ?? (isOwnExport(block) ? [block.columns[0]] : undefined);
  const open = without(area.columns, options.columns ?? []);
  if (given || open.length === 0) return { columns: given ?? [], fillDown: false };
  const columns = united(open.slice(0, 2 * LABEL_REACH), open.slice(-1));
  // Headings are no labels, but a table may have little else if it shows its finds by colour.
  const full = area.rows.filter((row) => !isLoneCell(block, row));
  const judged = (full.length > area.rows.length / 2 ? full : area.rows).slice(0, JUDGED_ROWS);
  // A row of type numbers may stand before the first label.
  const rows = textAt(block.sheet, judged[0], columns[0]) || judged.length < 3 ? judged : judged.slice(1);
  return detectLabels(block.sheet, rows, profilesOf({ ...area, rows, columns }), remarks);
}

/** Headings, summaries, and rows that describe the columns: in a turned table those are the objects' fields. */
function withoutDescriptions(whole: Area, header: Header, { rows: chosen, transpose }: ImportOptions): Area {
  let area = chosen ? whole : narrowed(whole, rowRoles.typeNumberRow(whole));
  const open = without(area.block.rows, [...header.rows, ...linesOf(area.findings, 'rows', 'left out', 'field')]);
  const body = open.filter((row) => row > header.end);
  const headings = without(rowRoles.sectionHeadings({ ...area, rows: body }), chosen ?? []);
  const title = headings[0] > body[0] ? titleAbove(area.block, header.rows[0]) : undefined;
  const sections = title === undefined ? headings : [title, ...headings];
  area = narrowed(area, found('rows', sections, 'left out', 'import-found-headings'));

  const skipped = without(open, headings).filter((row) => row > (header.rows.at(-1) ?? -1) && row < area.rows[0]);
  const named = chosen ? [] : rowRoles.descriptiveRows(area);
  const doubtful = transpose ? rowRoles.likeFinds(area, named) : named;
  const fields = without([...skipped, ...named], doubtful).filter((row) => labelOf(area, row));
  area = narrowed(
    area,
    transpose
      ? found('rows', fields, 'field', 'import-found-field-rows')
      : guessed('rows', chosen ? [] : skipped, 'left out', 'import-found-words'),
    transpose
      ? guessed('rows', doubtful, 'field', 'import-found-doubtful-field')
      : guessed('rows', doubtful, 'data', 'import-found-named-like-fields'),
  );
  return narrowed(area, rowRoles.summaryRows(area));
}

function withFindsAlone(whole: Area, { rows, columns, transpose = false }: ImportOptions): Area {
  const totals = whole.columns.filter((column) => namesTotal(whole.names.get(column) ?? ''));
  let area = columns
    ? narrowed(whole, guessed('columns', totals, 'data', 'import-found-chosen-totals'))
    : withDataColumns(whole, totals, transpose, Boolean(rows));
  if (columns && !rows) area = narrowed(area, grandTotalRows(area));
  if (!rows) area = narrowed(area, ...subtotalRows(area));
  return columns ? area : narrowed(area, subtotalColumns(area));
}

/** Only one column of finds, or decimals in most that neither a total nor their names explain. */
function doubtColumns(area: Area, { expand = [], transpose }: ImportOptions, remarks: Remarks): void {
  const { labels, columns, names } = area;
  const long = { object: labels, attribute: columns, count: [] };
  const offers = labels.length ? [remedy(message('import-use-numbers-as-attributes'), { ...ANY_LAYOUT, long })] : [];
  if (columns.length === 1 && expand.length === 0) raise(remarks, message('import-one-data-column'), ...offers);
  if (transpose || [...names.values()].some(namesTotal)) return;
  const profiles = profilesOf({ ...area, rows: sampled(area.rows, PROBED) });
  const isMeasured = mostly(profiles, (one) => one.fractional && !one.percentages && !namesWeights(one.name));
  if (isMeasured && !areShares(area, profiles)) raise(remarks, message('import-mostly-decimals'));
}

/** A labelled row of numbers is no sure title: it may be an object over a header that was found too low. */
function titleRows(area: Area, header: Header, { rows }: ImportOptions): Finding {
  const { block, findings, columns } = area;
  const above = block.rows.filter((row) => row < (header.rows[0] ?? header.end + 1));
  const titles = without(above, linesOf(findings, 'rows', 'left out'));
  const mayBeData = (row: number): boolean =>
    labelOf(area, row) !== '' && columns.filter((column) => numberAt(block.sheet, row, column)).length > 1;
  return (!rows && titles.some(mayBeData) ? guessed : found)('rows', titles, 'left out', 'import-found-titles');
}

export function layOutTable(block: Block, options: ImportOptions): LaidOut {
  const { sheet } = block;
  const remarks = noRemarks();
  const header = findHeader(block, options, remarks);
  const names = columnNames(sheet, header.rows, block.columns);
  const body = options.rows ? among(block.rows, options.rows) : block.rows.filter((row) => row > header.end);
  const open = without(block.columns, [...(options.expand ?? []), ...(options.ignore ?? [])]);
  const isPlain = isOwnExport(block);
  let area: Area = { block, names, labels: [], rows: without(body, header.rows), columns: open, findings: [] };
  if (!isPlain) area = withoutTotalsAndNotes(area, header, options);
  const { columns: labels, fillDown } = findLabels(area, options, remarks);
  const chosen = options.columns ? among(block.columns, options.columns) : without(open, sheet.declared?.fields ?? []);
  area = { ...area, labels, columns: without(chosen, labels) };
  if (!isPlain && area.rows.length > 0) area = withFindsAlone(withoutDescriptions(area, header, options), options);

  const { rows, findings } = area;
  const hasContent = (column: number): boolean => rows.some((row) => textAt(sheet, row, column));
  const columns = area.columns.filter((column) => names.get(column) || hasContent(column));
  const holdsFinds = (row: number): boolean => columns.some((at) => numberAt(sheet, row, at) || isWord(sheet, row, at));
  const fields = without(open, [...labels, ...area.columns, ...linesOf(findings, 'columns', 'left out')]);
  const layout: LaidOut['layout'] = {
    ...NO_LAYOUT,
    kind: options.transpose ? 'turned' : 'table',
    headerRows: header.rows,
    rows: rows.filter((row) => /[^-–—\s]/.test(labelOf(area, row)) || holdsFinds(row)),
    labels,
    columns,
    fields: fields.filter((column) => names.get(column) || (!options.columns && hasContent(column))),
    fieldRows: linesOf(findings, 'rows', 'field'),
    headings: findings.find(({ remark }) => remark === 'import-found-headings')?.lines ?? [],
    expand: options.expand ?? [],
    fillDown: options.fillDown ?? fillDown,
  };
  if (!options.columns && !isPlain) doubtColumns({ ...area, columns }, options, remarks);
  const titles = options.headerRow === undefined ? [titleRows(area, header, options)] : [];
  return { layout, findings: [...titles, ...findings], ...remarks };
}
