// Narrows a block down to the labels, data rows and data columns of a table. Whatever the options say stands.
import { message } from '../../../../core/language/message';
import {
  ANY_LAYOUT,
  NO_LAYOUT,
  type ImportOptions,
  type Remarks,
  type SheetLayout,
} from '../../../../core/model/files/imported';
import { isLoneCell, isOwnExport, titleAbove, type Block } from '../../2-blocks/block';
import { columnNames } from '../../2-blocks/column-names';
import { detectHeader, type Header } from '../../2-blocks/header';
import { outlineOf } from '../../2-blocks/outline';
import { among, united, without } from '../../lines';
import { noRemarks, raise, remedy } from '../../remarks';
import { isWord, numberAt, textAt } from '../../sheet';
import { namesTotal } from '../../vocabulary';
import type { LaidOut } from '../laid-out';
import { areShares } from './companions';
import { JUDGED_ROWS, findDataColumns, grandTotalRows, looksMeasured, profilesOf } from './data-columns';
import { found, guessed, labelOf, linesOf, withoutFound, type Area, type Finding } from '../finding';
import { detectLabels, type Labels } from './label-columns';
import * as rowRoles from './row-roles';
import { subtotalColumns, subtotalRows } from './subtotals';

/** Labels are sought among this many columns from the left, and in the last. */
const LABEL_CANDIDATES = 8;

/** Rows between the chosen ones have no say in where the header is. */
function headerOver({ sheet, rows, columns }: Block, chosen: number[]): Header {
  const above = rows.filter((row) => row < chosen[0]);
  return detectHeader(sheet, united(above, among(rows, chosen)), columns);
}

function findHeader(block: Block, { headerRow, rows }: ImportOptions, remarks: Remarks): Header {
  if (headerRow === 'none') return { rows: [], end: -1 };
  if (headerRow !== undefined) return { rows: [headerRow], end: headerRow };
  const header = rows ? headerOver(block, rows) : outlineOf(block).header;
  if (header.rows.length === 0) {
    const first = header.end + 1;
    raise(
      remarks,
      message('import-no-header', { row: String(first + 1) }),
      remedy(message('import-use-as-header'), { headerRow: first }),
    );
  }
  return header;
}

function doubtSingleColumn({ labels, columns, expand }: SheetLayout, remarks: Remarks): void {
  if (columns.length !== 1 || expand.length > 0) return;
  const long = { object: labels, attribute: columns, count: [] };
  const offers =
    labels.length > 0 ? [remedy(message('import-use-numbers-as-attributes'), { ...ANY_LAYOUT, long })] : [];
  raise(remarks, message('import-one-data-column'), ...offers);
}

/** Takes one table through the steps. Each returns findings, which narrow the area for the next. */
class TableReading {
  private readonly findings: Finding[] = [];
  private readonly remarks = noRemarks();
  private readonly header: Header;
  private readonly turned: boolean;
  private area: Area;
  private labels: Labels = { columns: [], fillDown: false };
  private headings: number[] = [];

  constructor(
    private readonly block: Block,
    private readonly options: ImportOptions,
  ) {
    this.header = findHeader(block, options, this.remarks);
    this.turned = options.transpose ?? false;
    const { rows: headerRows, end } = this.header;
    this.area = {
      block,
      names: columnNames(block.sheet, headerRows, block.columns),
      labels: [],
      rows: without(options.rows ? among(block.rows, options.rows) : block.rows.filter((row) => row > end), headerRows),
      columns: without(block.columns, [...(options.expand ?? []), ...(options.ignore ?? [])]),
    };
  }

  read(): LaidOut {
    const { block, options } = this;
    const open = this.area.columns;
    const isPlain = isOwnExport(block);
    if (!isPlain) this.dropNonDataRows();
    this.findLabels(isPlain ? [block.columns[0]] : undefined);
    const unchosen = without(this.area.columns, block.sheet.declared?.fields ?? []);
    const columns = without(options.columns ? among(block.columns, options.columns) : unchosen, this.labels.columns);
    this.area = { ...this.area, labels: this.labels.columns, columns };
    if (!isPlain && this.area.rows.length > 0) {
      this.findDescriptiveRows();
      this.findColumns();
      this.findSums();
    }
    const layout = this.layout(open);
    if (!options.columns) doubtSingleColumn(layout, this.remarks);
    const titles = without(block.rows, layout.headings).filter(
      (row) => row < (this.header.rows[0] ?? this.header.end + 1),
    );
    // A labelled row of numbers may be an object that stands over a header which was found too low.
    const mayBeData = (row: number): boolean =>
      labelOf(this.area, row) !== '' &&
      layout.columns.filter((column) => numberAt(block.sheet, row, column)).length > 1;
    if (options.headerRow === undefined) {
      const isSure = options.rows ?? !titles.some(mayBeData);
      this.findings.unshift((isSure ? found : guessed)('rows', titles, 'left out', 'import-found-titles'));
    }
    return { layout, findings: this.findings, ...this.remarks };
  }

  private take(...findings: Finding[]): void {
    this.findings.push(...findings);
    this.area = withoutFound(this.area, findings);
  }

  private dropNonDataRows(): void {
    if (this.options.rows) {
      return this.take(guessed('rows', rowRoles.namedTotalRows(this.area), 'data', 'import-found-chosen-totals'));
    }
    this.take(rowRoles.repeatedHeaders(this.area, this.header.rows));
    this.take(...rowRoles.totalRows(this.area));
    this.take(rowRoles.footnotes(this.area));
  }

  private findLabels(declared?: number[]): void {
    const { area, block, options } = this;
    const given = options.labels ?? declared;
    const open = without(area.columns, options.columns ?? []);
    const columns = united(open.slice(0, LABEL_CANDIDATES), open.slice(-1));
    // Headings are no labels, but a table may have little else if it shows its finds by colour.
    const full = area.rows.filter((row) => !isLoneCell(block, row));
    const judged = (full.length > area.rows.length / 2 ? full : area.rows).slice(0, JUDGED_ROWS);
    // A row of type numbers may stand before the first label.
    const rows = textAt(block.sheet, judged[0], columns[0]) || judged.length < 3 ? judged : judged.slice(1);
    this.labels =
      given || columns.length === 0
        ? { columns: given ?? [], fillDown: false }
        : detectLabels(block.sheet, rows, profilesOf({ ...area, rows, columns }), this.remarks);
  }

  /** Headings, summaries, and rows that describe the columns: in a turned table those are the objects' fields. */
  private findDescriptiveRows(): void {
    const { block, options, header, turned } = this;
    if (!options.rows) this.take(rowRoles.typeNumberRow(this.area));
    const body = without(block.rows, [...header.rows, ...linesOf(this.findings, 'rows', 'left out', 'field')]).filter(
      (row) => row > header.end,
    );
    const headings = without(rowRoles.sectionHeadings({ ...this.area, rows: body }), options.rows ?? []);
    const title = titleAbove(block, header.rows[0]);
    this.headings = headings[0] > body[0] && title !== undefined ? [title, ...headings] : headings;
    this.take(found('rows', headings, 'left out', 'import-found-headings'));

    const skipped = without(block.rows, [...headings, ...linesOf(this.findings, 'rows', 'field')]).filter(
      (row) => row > Math.max(-1, ...header.rows) && row < this.area.rows[0] && (row <= header.end || options.rows),
    );
    const descriptive = options.rows ? [] : rowRoles.descriptiveRows(this.area);
    if (turned) {
      const lines = [...skipped, ...descriptive].filter((row) => labelOf(this.area, row));
      this.take(found('rows', lines, 'field', 'import-found-field-rows'));
    } else if (!options.rows) {
      this.take(guessed('rows', descriptive, 'data', 'import-found-named-like-fields'));
      this.take(guessed('rows', skipped, 'left out', 'import-found-words'));
    }
    if (options.rows) return;
    const totals = rowRoles.namedTotalRows({ ...this.area, rows: linesOf(this.findings, 'rows', 'left out') });
    this.take(rowRoles.summaryRows(this.area, totals));
  }

  private findColumns(): void {
    const { options, turned } = this;
    if (options.columns) {
      const lines = this.area.columns.filter((column) => namesTotal(this.area.names.get(column) ?? ''));
      this.take(guessed('columns', lines, 'data', 'import-found-chosen-totals'));
      if (!options.rows) this.take(grandTotalRows(this.area));
      return;
    }
    const { findings, profiles } = findDataColumns(this.area, { turned, rowsChosen: Boolean(options.rows) });
    this.take(...findings);
    if (turned || [...this.area.names.values()].some(namesTotal)) return;
    if (looksMeasured(profiles) && !areShares(this.area, profiles))
      raise(this.remarks, message('import-mostly-decimals'));
  }

  private findSums(): void {
    if (!this.options.rows) {
      this.take(...subtotalRows(this.area));
      this.take(rowRoles.toweringRows(this.area));
    }
    if (!this.options.columns) this.take(subtotalColumns(this.area));
  }

  private layout(open: number[]): SheetLayout {
    const { area, options } = this;
    const { sheet } = this.block;
    const { rows, labels, columns, names } = area;
    const hasContent = (column: number): boolean => rows.some((row) => textAt(sheet, row, column));
    const holdsFinds = (row: number): boolean =>
      columns.some((column) => numberAt(sheet, row, column) || isWord(sheet, row, column));
    const fields = without(open, [...labels, ...columns, ...linesOf(this.findings, 'columns', 'left out')]);
    return {
      ...NO_LAYOUT,
      kind: this.turned ? 'turned' : 'table',
      headerRows: this.header.rows,
      rows: rows.filter((row) => /[^-–—\s]/.test(labelOf(area, row)) || holdsFinds(row)),
      labels,
      columns: columns.filter((column) => names.get(column) || hasContent(column)),
      fields: fields.filter((column) => names.get(column) || (!options.columns && hasContent(column))),
      fieldRows: linesOf(this.findings, 'rows', 'field'),
      headings: this.headings,
      expand: options.expand ?? [],
      fillDown: options.fillDown ?? this.labels.fillDown,
    };
  }
}

export function layOutTable(block: Block, options: ImportOptions): LaidOut {
  return new TableReading(block, options).read();
}
