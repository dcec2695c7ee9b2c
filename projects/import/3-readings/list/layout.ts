import type { ImportOptions, LongColumns, Remarks, SheetLayout } from '../../../../core/model/imported';
import { listed, quoted } from '../../../../core/wording';
import { describeColumn, isText, profileColumn, type ColumnProfile } from '../column-profile';
import { columnReader, isWord, textAt, type Sheet, type UsedLines } from '../../sheet';
import {
  PLAIN_CORNER,
  namesAttributes,
  namesCounts,
  namesDescription,
  namesLabels,
  namesMeasure,
  namesObjects,
  surelyNamesTotal,
} from '../../vocabulary';

/** The columns of a find list (one line a find), if the sheet looks like one. */
export function detectLong(
  sheet: Sheet,
  { rows, columns }: UsedLines,
  options: ImportOptions,
  remarks: Remarks,
): LongColumns | null {
  if (columns.length < 2 || columns.length > 60) return null;
  const filledIn = (row: number): number => columns.filter((column) => textAt(sheet, row, column)).length;
  const widest = Math.max(...rows.slice(0, 30).map(filledIn));
  const first =
    typeof options.headerRow === 'number'
      ? options.headerRow
      : (rows.find((row) => filledIn(row) >= Math.max(2, 0.6 * widest)) ?? rows[0]);
  const body = rows.filter((row) => row > first).slice(0, 50_000);
  const all = columns.map((column) => profileColumn(sheet, column, textAt(sheet, first, column), body));
  if (all[0].name === PLAIN_CORNER || body.length < 2) return null;
  const profiles = all.filter(({ filled, serial }, at) => filled > 0 && !(serial && at === 0 && all.length > 2));
  if (profiles.length < 2) return null;

  const repeats = ({ distinct, filled }: ColumnProfile, share: number): boolean => distinct <= share * filled;
  const couldCount = (profile: ColumnProfile): boolean =>
    !isText(profile) &&
    !profile.negative &&
    !namesDescription(profile.name) &&
    !namesMeasure(profile.name) &&
    !namesLabels(profile.name);
  const commonest = (some: ColumnProfile[]): ColumnProfile | undefined =>
    [...some].sort((a, b) => b.filled - a.filled)[0];
  const objectNamed = profiles.filter(
    (profile) =>
      namesObjects(profile.name) && !namesAttributes(profile.name.replace(/find/i, '')) && profile.distinct > 1,
  );
  const object =
    commonest(
      objectNamed.filter((profile) => repeats(profile, 0.95) && (isText(profile) || namesLabels(profile.name))),
    ) ?? profiles[0];
  const rest = profiles.filter((profile) => profile !== object);
  const texts = rest.filter(
    (profile) => isText(profile) && !namesDescription(profile.name) && profile.filled > body.length / 2,
  );
  const typeNamed = texts.find((profile) => namesAttributes(profile.name) && profile.distinct > 2);
  // Types may be bare numbers too, but then no line can lack one, and they are not just 0 and 1.
  const numbered =
    rest.length <= 2 && rest[0].nonZero === body.length && rest[0].distinct > 2 && repeats(object, 0.7)
      ? rest[0]
      : undefined;
  const attribute = typeNamed ?? texts[0] ?? numbered;
  if (!attribute) return null;
  const numeric = rest.filter((profile) => profile !== attribute && couldCount(profile));
  const fewNumbers =
    numeric.length === 0 || (numeric.length === 1 && (repeats(object, 0.99) || namesCounts(numeric[0].name)));
  if (!fewNumbers && !(typeNamed && repeats(object, 0.7) && (numeric.length <= texts.length || numeric.length <= 3)))
    return null;

  const count =
    numeric.find((profile) => namesCounts(profile.name)) ??
    (rest.length === 2 && numeric[0] && /^[\d.,?]*$/.test(textAt(sheet, body[0], numeric[0].column))
      ? numeric[0]
      : undefined);
  const dropsLines = count && !namesCounts(count.name) && count.nonZero + count.notRecorded < count.filled;
  if (rest.length > (count ? 2 : 1) || attribute === numbered || dropsLines) {
    remarks.warnings.push(
      `The sheet is read as a find list with the objects in ${describeColumn(object)}, the attributes in ${describeColumn(attribute)} and ` +
        `${count ? `the counts in ${describeColumn(count)}` : 'one find a line'}. That is a guess: choose other columns if it is wrong.`,
    );
  } else remarks.notes.push('The sheet is read as a find list: each line names an object and one of its attributes.');
  return { object: object.column, attribute: attribute.column, count: count?.column };
}

function isHeader(sheet: Sheet, [first, ...body]: number[], long: LongColumns, remarks: Remarks): boolean {
  const [object, attribute] = [textAt(sheet, first, long.object), textAt(sheet, first, long.attribute)];
  if (
    long.count !== undefined &&
    textAt(sheet, first, long.count) &&
    body.some((row) => !isWord(sheet, row, long.count ?? 0))
  ) {
    return isWord(sheet, first, long.count) || namesCounts(textAt(sheet, first, long.count));
  }
  const undigited = !/\d/.test(object);
  if (undigited && (namesLabels(object) || (namesObjects(object) && namesAttributes(attribute)))) return true;
  if (
    body.some((row) => textAt(sheet, row, long.object) === object || textAt(sheet, row, long.attribute) === attribute)
  )
    return false;
  const othersNumbered = body.slice(0, 50).every((row) => /^$|\d/.test(textAt(sheet, row, long.object)));
  const manyNames = (sheet.text[first] ?? []).filter((text, column) => text && isWord(sheet, first, column)).length > 4;
  if (manyNames || (othersNumbered && undigited)) return true;
  const header = undigited || /^V1$|^X1$/.test(object);
  remarks.warnings.push(
    `Row ${first + 1} (${quoted(object)}, ${quoted(attribute)}) could be a header or a find, and is read as ${header ? 'the header' : 'a find'}. Set the header row if that is wrong.`,
  );
  return header;
}

export function longLayout(
  sheet: Sheet,
  used: UsedLines,
  long: LongColumns,
  options: ImportOptions,
  remarks: Remarks,
): SheetLayout {
  const complete = used.rows.findIndex((row) => textAt(sheet, row, long.object) && textAt(sheet, row, long.attribute));
  const fromFirst = used.rows.slice(Math.max(0, complete));
  const headerRow = options.headerRow ?? (isHeader(sheet, fromFirst, long, remarks) ? fromFirst[0] : 'none');
  const headerRows = headerRow === 'none' ? [] : [headerRow];
  const chosen = options.rows && new Set(options.rows);
  const [objectAt, attributeAt] = [columnReader(sheet, long.object), columnReader(sheet, long.attribute)];
  const isTotal = (row: number): boolean =>
    [objectAt(row), attributeAt(row)].some(
      (text) => surelyNamesTotal(text) && !/\d/.test(text) && text.split(' ').length < 3,
    );
  const totals = chosen ? [] : used.rows.filter(isTotal);
  if (totals.length > 0) remarks.notes.push(`Left out as totals: row ${listed(totals.map((row) => String(row + 1)))}.`);
  const repeatsHeader = (row: number): boolean =>
    headerRows.some((at) => objectAt(row) === objectAt(at) && attributeAt(row) === attributeAt(at));
  const rows = used.rows.filter(
    (row) => (chosen ? chosen.has(row) : row > (headerRows[0] ?? -1) && !isTotal(row)) && !repeatsHeader(row),
  );

  // A column that never varies within an object describes the object.
  const describesObjects = (column: number): boolean => {
    const values = new Map<string, string>();
    const steady = rows.every((row) => {
      const [object, text] = [objectAt(row), textAt(sheet, row, column)];
      return !object || !text || (values.get(object) ?? values.set(object, text).get(object)) === text;
    });
    return steady && values.size > 0;
  };
  const taken = [long.object, long.attribute, long.count, ...(options.ignore ?? [])];
  const fields = used.columns.filter(
    (column) =>
      !taken.includes(column) && headerRows.some((row) => textAt(sheet, row, column)) && describesObjects(column),
  );
  const columns = long.count === undefined ? [long.attribute] : [long.attribute, long.count];
  return { headerRows, rows, labels: [long.object], columns, fields, fieldRows: [], expand: [], long };
}
