// Whether a point or a comma marks the decimals of a sheet.
import type { DecimalSign } from '../../../core/model/records/cell-text';
import type { Sheet } from '../sheet';

const PROBED_ROWS = 5000;

/** A number whose sign cannot group thousands: "0,125", "1.5" or "3.1416", but not "1.234". */
const SURE_DECIMAL = /^-?(?:0[.,]\d+|\d+[.,](?:\d{1,2}|\d{4,}))$/;
const SHORTEST_DECIMAL = '1.5'.length;

export function detectDecimal(rows: Sheet['text'], usual: DecimalSign): Pick<Sheet, 'decimal' | 'decimalGuessed'> {
  let points = 0;
  let commas = 0;
  for (const row of rows.slice(0, PROBED_ROWS)) {
    // The first column holds labels such as 1.10, which prove nothing.
    for (let column = 1; row && column < row.length; column++) {
      const text = row[column] ?? '';
      if (text.length < SHORTEST_DECIMAL || !SURE_DECIMAL.test(text)) continue;
      if (text.includes(',')) commas++;
      else points++;
    }
  }
  if (commas === points) return { decimal: usual, decimalGuessed: true };
  return { decimal: commas > points ? ',' : '.', decimalGuessed: commas > 0 && points > 0 };
}
