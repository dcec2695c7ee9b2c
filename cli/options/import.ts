import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  DATE_SPELLINGS,
  JOININGS,
  SKIPPABLE,
  type ImportOptions,
  type ListColumns,
  type Range,
} from '../../core/model/files/imported';
import { DECIMAL_SIGNS, parseCell } from '../../core/model/records/cell-text';
import type { CellValue } from '../../core/model/records/table';

const HEADING = 'Import options (whatever is not given is detected):';

function column(text: string): number {
  if (!/^[a-z]{1,3}$/i.test(text))
    throw new InvalidArgumentError('Columns are spreadsheet letters, such as B or J:AI.');
  return [...text.toUpperCase()].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function row(text: string): number {
  if (!/^[1-9]\d{0,6}$/.test(text)) throw new InvalidArgumentError('Rows are numbers from 1, such as 4 or 7:41.');
  return Number(text) - 1;
}

/** "W,Y:AB" or "7:41". */
function ranges(parse: (text: string) => number): (text: string) => number[] {
  return (text) => [
    ...new Set(
      text.split(',').flatMap((part) => {
        const [from, to = from, ...extra] = part.split(':').map((end) => parse(end.trim()));
        if (to < from || extra.length > 0)
          throw new InvalidArgumentError(`The range ${part} must run from its first to its last.`);
        return Array.from({ length: to - from + 1 }, (_, offset) => from + offset);
      }),
    ),
  ];
}

function range(text: string): Range {
  const [, left, top, right, bottom] = /^([a-z]+)(\d+):([a-z]+)(\d+)$/i.exec(text.trim()) ?? [];
  const corners = left && { top: row(top), left: column(left), bottom: row(bottom), right: column(right) };
  if (!corners || corners.bottom < corners.top || corners.right < corners.left)
    throw new InvalidArgumentError('A range runs from its top left cell to its bottom right one, such as A12:G40.');
  return corners;
}

/** "A+B,C,D", or with types across several columns "A,B:D" and "A,B/D,C/E". */
function listColumns(text: string): ListColumns {
  const parts = text.split(',');
  if (parts.length < 2 || parts.length > 3)
    throw new InvalidArgumentError(
      'Give the object and attribute columns, and optionally the count column: A,H or A,H,F.',
    );
  const [object, attribute, count = []] = parts.map((part) => ranges(column)(part.replace(/[+/]/g, ',')));
  return { object, attribute, count, across: /[:/]/.test(parts[1]) };
}

function cellMeaning(text: string): [string, CellValue][] {
  const at = text.lastIndexOf('=');
  const value = parseCell(text.slice(at + 1).trim());
  if (at < 0 || value === undefined || (value ?? 0) < 0)
    throw new InvalidArgumentError('Give a text and what it means, which is a count or ?: NA=0 or 999=?.');
  return [[text.slice(0, at).trim(), value]];
}

function skipped(text: string): NonNullable<ImportOptions['skip']> {
  return text.split(',').map((word) => {
    const kind = SKIPPABLE.find((known) => known === word.trim());
    if (!kind) throw new InvalidArgumentError(`Choose among ${SKIPPABLE.join(' and ')}.`);
    return kind;
  });
}

/** For an option that may be given several times. */
function addingUp<T>(parse: (text: string) => T[]): (text: string, before?: T[]) => T[] {
  return (text, before = []) => [...new Set([...before, ...parse(text)])];
}

export function addImportOptions(command: Command): Command {
  return command
    .optionsGroup(HEADING)
    .option('--sheet <name>', 'the worksheet')
    .option('--range <cells>', 'one of several tables on a sheet: A12:G40', range)
    .addOption(
      new Option('--join <tables>', 'read as one the tables that add new objects, or all that fit together')
        .choices(JOININGS)
        .conflicts('range'),
    )
    .option('--header-row <n>', 'the row that holds the column names, or "none"', (text) =>
      text === 'none' ? text : row(text),
    )
    .option('--labels <columns>', 'the column, or columns joined, that name each row: B or B,C; or "none"', (text) =>
      text === 'none' ? [] : ranges(column)(text),
    )
    .option('--columns <columns>', 'the data columns: J:AI or W,Y:AB; the others become fields', ranges(column))
    .option('--rows <rows>', 'the data rows: 7:41', ranges(row))
    .option('--expand <columns>', 'category columns to turn into one attribute a value', addingUp(ranges(column)))
    .option('--transpose', "the file's columns are the objects")
    .option('--no-transpose', "the file's rows are the objects")
    .addOption(
      new Option(
        '--long <columns>',
        'a find list: object, attribute and optional count columns: A,H or A+B,H,F or A,B:D',
      )
        .argParser(listColumns)
        .conflicts(['labels', 'columns', 'expand']),
    )
    .option('--no-long', 'a table, although it looks like a find list')
    .option('--fill-down', 'a blank label means "as above"')
    .option('--no-fill-down', 'a blank label means none')
    .option('--split <signs>', 'in a find list, the signs between several types in one cell: ",;"')
    .option('--cell <text=value>', 'what a text means in a data cell: NA=0 or 999=?', addingUp(cellMeaning))
    .addOption(
      new Option('--decimal <sign>', 'the decimal sign, where 1.250 could be read both ways').choices(DECIMAL_SIGNS),
    )
    .option('--skip <kinds>', 'leave out what is hidden, or struck through: hidden,struck', addingUp(skipped))
    .option('--coloured', 'a blank cell with a fill colour is a find')
    .addOption(new Option('--date-labels <order>', 'write labels that became dates as numbers').choices(DATE_SPELLINGS))
    .option('--ignore-case', 'merge labels that differ only by letter case')
    .option('--merge-similar', 'merge labels that differ only by spaces or a closing full stop')
    .option('--merge-doubtful', 'count "Pin?" and "cf. Pin" as "Pin", with a note')
    .option('--merge-duplicates', 'add up rows or columns that have the same label')
    .option('--encoding <name>', 'of a text file: utf-8, windows-1250, big5…');
}
