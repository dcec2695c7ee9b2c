// The data files of PAST, which are text divided by tabs.
import { message } from '../../../core/language/message';
import { span } from '../lines';
import { textAt, type Sheet } from '../sheet';

/** PAST 3 puts a row's colour, its symbol and its name first. */
const COLOUR = 0;
const SYMBOL = 1;
const NAME = 2;
const COLUMN_TYPE = /^(-|Group|Ordinal|Nominal|Binary|String)?$/;

/** The sheet with what PAST's layout says about it, or unchanged if it is no PAST file. */
export function asPastFile(sheet: Sheet): Sheet {
  const [types = [], names = [], ...body] = sheet.text;
  if (types[0] === '.' && types.length > 1)
    return { ...sheet, declared: { options: { headerRow: 0, labels: [0] }, fields: [] } };
  if (types[0] !== ':' || types.length <= NAME + 1 || !types.slice(1).every((type) => COLUMN_TYPE.test(type)))
    return sheet;

  // Users colour rows to group them, so colours and symbols are fields unless all rows have the same.
  const varies = (column: number): boolean => new Set(body.map((row) => row?.[column])).size > 1;
  const grouping = span(NAME + 1, types.length - 1).filter((column) =>
    /Group|Nominal|String/.test(textAt(sheet, 0, column)),
  );
  return {
    ...sheet,
    text: [[], ['Colour', 'Symbol', 'Name', ...names.slice(NAME + 1)], ...body],
    madeUp: {
      row: 1,
      headings: [message('import-name-colour'), message('import-name-symbol'), message('import-name-name')],
    },
    unevenRows: [],
    declared: {
      options: { headerRow: 1, labels: [NAME], ignore: [COLOUR, SYMBOL].filter((column) => !varies(column)) },
      fields: [...[COLOUR, SYMBOL].filter(varies), ...grouping],
    },
  };
}
