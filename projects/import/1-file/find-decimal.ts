// Whether a point or a comma marks the decimals of a sheet.
import type { DecimalSign } from '../../../core/model/records/cell-text';
import { signShownBy } from '../../../core/model/records/decimal-sign';
import type { Sheet } from '../sheet';

const PROBED_ROWS = 5000;

/** The first column holds labels such as 1.10, which prove nothing, and a workbook's stored numbers have no sign. */
function* writtenNumbers({ text, traits }: Sheet): Iterable<string> {
  for (let row = 0; row < Math.min(text.length, PROBED_ROWS); row++) {
    const cells = text[row] ?? [];
    for (let column = 1; column < cells.length; column++) {
      if (!(cells[column]?.length > 1)) continue;
      const { number, date } = traits.get(row, column) ?? {};
      if (number === undefined && date === undefined) yield cells[column];
    }
  }
}

/** `habit` is what the sheet's format suggests, if anything. */
export function withDecimalSign(sheet: Sheet, habit?: DecimalSign): Sheet {
  const { sign, isSure } = signShownBy(writtenNumbers(sheet));
  const decimal = sign ?? habit;
  return decimal ? { ...sheet, decimal, decimalBy: isSure ? 'cells' : 'guess' } : sheet;
}
