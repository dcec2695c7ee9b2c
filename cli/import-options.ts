import { InvalidArgumentError, Option, type Command } from 'commander';
import type { LongColumns } from '../core/model/imported';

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

function longColumns(text: string): LongColumns {
  const columns = text.split(',').map((part) => column(part.trim()));
  if (columns.length < 2 || columns.length > 3)
    throw new InvalidArgumentError(
      'Give the object and attribute columns, and optionally the count column: A,H or A,H,F.',
    );
  return { object: columns[0], attribute: columns[1], count: columns[2] };
}

export function addImportOptions(command: Command): Command {
  return command
    .optionsGroup(HEADING)
    .option('--sheet <name>', 'the worksheet')
    .option('--header-row <n>', 'the row that holds the column names, or "none"', (text) =>
      text === 'none' ? text : row(text),
    )
    .option('--labels <columns>', 'the column, or columns joined, that name each row: B or B,C', ranges(column))
    .option('--columns <columns>', 'the data columns: J:AI or W,Y:AB; the others become fields', ranges(column))
    .option('--rows <rows>', 'the data rows: 7:41', ranges(row))
    .option('--transpose', "the file's columns are the objects")
    .addOption(
      new Option('--long <columns>', 'a find list: object, attribute and optional count columns: A,H or A,H,F')
        .argParser(longColumns)
        .conflicts(['labels', 'columns', 'expand']),
    )
    .option('--ignore-case', 'merge labels that differ only by letter case')
    .option('--merge-duplicates', 'add up rows or columns that have the same label')
    .option('--expand <columns>', 'category columns to turn into one attribute a value', ranges(column))
    .option('--encoding <name>', 'of a text file: utf-8, windows-1250, big5…');
}
