import type { ImportOptions, Remarks, SheetLayout } from '../../../../core/model/imported';
import { listed, quoted } from '../../../../core/wording';
import { describeColumn, isText, profileColumn, type ColumnProfile } from '../column-profile';
import { detectData, detectLabels } from './column-roles';
import { columnNames } from '../../2-blocks/header';
import { describeRows, namedTotalRows, nonDataRows, toweringRows, type Area } from './row-roles';
import { isWord, numberAt, sampled, textAt } from '../../sheet';
import { arithmeticTotals, subtotals } from './totals';
import {
  PLAIN_CORNER,
  namesAttributes,
  namesDescription,
  namesMeasure,
  namesObjects,
  namesTotal,
} from '../../vocabulary';

/** Enough rows to judge a column by. */
const JUDGED_ROWS = 2000;

function without(lines: number[], dropped: Iterable<number>): number[] {
  const gone = new Set(dropped);
  return lines.filter((line) => !gone.has(line));
}

function among(lines: number[], chosen: number[]): number[] {
  return without(lines, without(lines, chosen));
}

/** Narrows a wide table down to its labels, data rows and data columns, step by step. Whatever the options say stands. */
class WideReading {
  private readonly names: Map<number, string>;
  /** The columns that are neither ignored nor expanded. */
  private readonly open: number[];
  private rows: number[];
  private labels: number[] = [];
  private columns: number[] = [];
  private fieldRows: number[] = [];
  private totalColumns: number[] = [];

  constructor(
    private readonly area: Area,
    private readonly options: ImportOptions,
    private readonly remarks: Remarks,
  ) {
    const { sheet, header } = area;
    this.names = columnNames(sheet, header.rows, area.columns);
    this.open = without(area.columns, [...(options.expand ?? []), ...(options.ignore ?? [])]);
    this.rows = without(
      options.rows ? among(area.rows, options.rows) : area.rows.filter((row) => row > header.end),
      header.rows,
    );
  }

  layout(): SheetLayout {
    const { sheet, header, columns: used } = this.area;
    const { options } = this;
    if (this.nameOf(used[0]) === PLAIN_CORNER) {
      this.labels = options.labels ?? [used[0]];
      this.columns = without(options.columns ? among(used, options.columns) : this.open, this.labels);
    } else {
      this.dropNonDataRows();
      this.findLabels();
      this.findDescriptiveRows();
      if (options.columns) this.takeChosenColumns(options.columns);
      else this.findDataColumns();
      this.raiseDoubts();
    }
    const { rows, labels, columns } = this;
    const hasContent = (column: number): boolean => rows.some((row) => textAt(sheet, row, column));
    const fields = without(this.open, [...labels, ...columns, ...this.totalColumns]);
    return {
      headerRows: header.rows,
      rows: rows.filter(
        (row) =>
          this.labelOf(row) || columns.some((column) => numberAt(sheet, row, column) || isWord(sheet, row, column)),
      ),
      labels,
      columns: columns.filter((column) => this.nameOf(column) || hasContent(column)),
      fields: fields.filter((column) => this.nameOf(column) || (!options.columns && hasContent(column))),
      fieldRows: this.fieldRows,
      expand: options.expand ?? [],
      long: null,
    };
  }

  private nameOf(column: number): string {
    return this.names.get(column) ?? '';
  }

  private labelOf(row: number): string {
    return this.labels
      .map((column) => textAt(this.area.sheet, row, column))
      .join(' ')
      .trim();
  }

  private readonly profile = (column: number): ColumnProfile =>
    profileColumn(this.area.sheet, column, this.nameOf(column), sampled(this.rows, JUDGED_ROWS));
  private readonly alongRow = (row: number, column: number): number => numberAt(this.area.sheet, row, column);
  private readonly alongColumn = (column: number, row: number): number => numberAt(this.area.sheet, row, column);

  /** Adds a remark about some rows or columns, if there are any. */
  private say(
    kind: keyof Remarks,
    lines: { rows: number[] } | { columns: number[] },
    words: (named: string) => string,
  ): void {
    const named =
      'rows' in lines
        ? describeRows(this.area, lines.rows)
        : listed(
            lines.columns.map((column) => describeColumn({ column, name: this.nameOf(column) })),
            20,
          );
    if (named) this.remarks[kind].push(words(named));
  }

  private dropNonDataRows(): void {
    if (this.options.rows)
      this.say(
        'warnings',
        { rows: namedTotalRows(this.area, this.rows) },
        (named) => `Chosen as data, but named like totals: ${named}.`,
      );
    else this.rows = without(this.rows, nonDataRows(this.area, this.rows, this.remarks));
  }

  private findLabels(): void {
    const candidates = without(this.open, this.options.columns ?? []).slice(0, 8);
    const detected =
      this.options.labels || candidates.length === 0
        ? undefined
        : detectLabels(candidates.map(this.profile), this.remarks);
    this.labels = this.options.labels ?? (detected ? [detected.column] : []);
  }

  /** Rows of words under the header, and rows named like a description. In a transposed table they describe the objects. */
  private findDescriptiveRows(): void {
    const { area, options } = this;
    const describes = (label: string): boolean => namesDescription(label) || (label.length > 1 && namesMeasure(label));
    const descriptive = options.rows ? [] : this.rows.filter((row) => describes(this.labelOf(row)));
    const skipped = area.rows.filter(
      (row) =>
        row > Math.max(-1, ...area.header.rows) &&
        row < (this.rows[0] ?? 0) &&
        (row <= area.header.end || options.rows),
    );
    if (options.transpose) {
      this.fieldRows = [...skipped, ...descriptive].filter((row) => this.labelOf(row));
      this.rows = without(this.rows, this.fieldRows);
      return this.say(
        'notes',
        { rows: this.fieldRows },
        (named) => `Read as fields that describe the objects: ${named}.`,
      );
    }
    this.say(
      'warnings',
      { rows: descriptive },
      (named) =>
        `Read as data, but named like descriptions: ${named}. If the columns are the objects, transpose the table.`,
    );
    this.say(
      'warnings',
      { rows: options.rows ? [] : skipped },
      (named) => `Left out because they hold words and not finds: ${named}.`,
    );
  }

  private dropTotalRows(over: number[]): void {
    const totals = this.options.rows ? [] : arithmeticTotals(this.rows, over, this.alongRow);
    this.say(
      'warnings',
      { rows: totals },
      (named) => `Left out because it adds up the other rows: ${named}. If it is an object, make it a data row.`,
    );
    this.rows = without(this.rows, totals);
  }

  private takeChosenColumns(chosen: number[]): void {
    this.columns = without(among(this.area.columns, chosen), this.labels);
    const named = this.columns.filter((column) => namesTotal(this.nameOf(column)));
    this.say('warnings', { columns: named }, (names) => `Chosen as data, but named like totals: ${names}.`);
    this.dropTotalRows(this.columns);
  }

  private findDataColumns(): void {
    const { labels } = this;
    const named = without(this.open, labels).filter((column) => namesTotal(this.nameOf(column)));
    this.say('notes', { columns: named }, (names) => `Left out as totals: ${names}.`);
    const candidates = without(this.open, [...labels, ...named]);

    // A totals column looks like a measurement and a totals row skews every column, so both go before the judging.
    const rough = detectData(candidates.map(this.profile), labels, { warnings: [], notes: [] }).map(
      ({ column }) => column,
    );
    const beside = (column: number, step: number): number[] =>
      candidates.filter(
        (other) => other === candidates[candidates.indexOf(column) + step] && !isText(this.profile(other)),
      );
    const runs = [[...rough, ...beside(rough[rough.length - 1], 1)], [...beside(rough[0], -1), ...rough], rough];
    const surelyObjects = this.rows.length > 3 ? this.rows.slice(0, -2) : this.rows;
    const added =
      runs.map((run) => arithmeticTotals(run, surelyObjects, this.alongColumn)).find((found) => found.length > 0) ?? [];
    this.say(
      'warnings',
      { columns: added },
      (names) =>
        `Left out because it adds up the other columns: ${names}. If it is an attribute, make it a data column.`,
    );
    this.totalColumns = [...named, ...added];
    this.dropTotalRows(without(rough, added));
    this.columns = detectData(
      without(candidates, added).map(this.profile),
      labels,
      this.remarks,
      added.length > 0 ? rough : undefined,
    ).map(({ column }) => column);
  }

  /** What is read as data, but looks like something else. */
  private raiseDoubts(): void {
    const { rows, columns, options } = this;
    const oddRows = options.rows
      ? []
      : [...new Set([...subtotals(rows, columns, this.alongRow), ...toweringRows(this.area.sheet, rows, columns)])];
    this.say(
      'warnings',
      { rows: oddRows },
      (named) => `Read as data, but may hold totals or codes: ${named}. If so, leave it out.`,
    );
    const oddColumns = options.columns ? [] : subtotals(columns, rows, this.alongColumn);
    this.say(
      'warnings',
      { columns: oddColumns },
      (named) => `Read as data, but adds up the columns before it: ${named}. If it is a subtotal, leave it out.`,
    );

    const [corner, names] = [
      this.labels.map((column) => this.nameOf(column)).join(' '),
      columns.map((column) => this.nameOf(column)),
    ];
    const graveLike = names.filter((name) => namesObjects(name) && /\d/.test(name)).length > names.length / 2;
    const numberedAcross =
      !corner &&
      names.length > 0 &&
      names.every((name) => /^\d+\w?$/.test(name)) &&
      rows.every((row) => !/\d/.test(this.labelOf(row)));
    if (!options.transpose && (graveLike || numberedAcross || (namesAttributes(corner) && !namesObjects(corner)))) {
      this.remarks.warnings.push(
        `The columns (${listed(names.map(quoted), 2)}) may be the objects, and the rows the types. If so, transpose the table.`,
      );
    }
  }
}

export function wideLayout(area: Area, options: ImportOptions, remarks: Remarks): SheetLayout {
  return new WideReading(area, options, remarks).layout();
}
