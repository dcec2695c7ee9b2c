// Whether a point or a comma marks the decimals of a sheet.
import type { DecimalSign } from '../../../core/model/cell-text';
import type { Sheet } from '../sheet';

export function detectDecimal(rows: Sheet['text'], usual: DecimalSign): Pick<Sheet, 'decimal' | 'decimalGuessed'> {
  const seen = { '.': 0, ',': 0 };
  for (const row of rows.slice(0, 5000)) {
    // The first column holds labels such as 1.10, which prove nothing.
    for (let column = 1; row && column < row.length; column++) {
      const match = row[column]?.length > 2 && /^-?(?:0([.,])\d+|\d+([.,])(?:\d{1,2}|\d{4,}))$/.exec(row[column]);
      if (match) seen[(match[1] ?? match[2]) as DecimalSign]++;
    }
  }
  const decimal = seen[','] === seen['.'] ? usual : seen[','] > seen['.'] ? ',' : '.';
  return { decimal, decimalGuessed: seen['.'] > 0 === seen[','] > 0 };
}
