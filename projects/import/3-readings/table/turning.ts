// Whether a table's columns are its objects. Only names can tell, since the numbers seriate equally well either way.
import type { SheetLayout } from '../../../../core/model/files/imported';
import type { Block } from '../../2-blocks/block';
import { columnNames } from '../../2-blocks/column-names';
import { mostly, sampled, shareOf, united } from '../../lines';
import { textAt } from '../../sheet';
import {
  namesAttributes,
  namesDescription,
  namesLabels,
  namesMeasure,
  namesObjects,
  namesOneObject,
  namesTypes,
} from '../../vocabulary';
import { mentions } from '../../words/kinds';
import { pointsOf } from '../points';

/** Most tables are upright, and one must not be turned on a single weak sign. */
const HABIT_OF_UPRIGHT = -2;

/** Enough names, across and down, to judge by. */
const PROBED_NAMES = 300;

/** The vocabulary knows only the commonest finds, so this share of the names is telling. */
const KNOWN_FINDS = 0.2;

/** Of codes at least the first share has a digit, and of words at most the second. */
const WITH_DIGITS = { codes: 0.9, words: 0.3 };

const LATIN_NAME = /^[A-Z][a-z]+ [a-z]{2,}(us|a|um|is|ae|i)$/;

/** Several kinds of find, in a good part of the names. "Fibula 1" to "Fibula 40" may be objects with traits. */
function namesFinds(names: string[]): boolean {
  const goods = names.filter((name) => mentions(name, 'goods') || LATIN_NAME.test(name));
  return (
    new Set(goods.map((name) => name.replace(/\W*\d.*/, ''))).size > 1 && goods.length >= KNOWN_FINDS * names.length
  );
}

/** "Sex", or "Volume (l)" in any language. */
function describes(name: string): boolean {
  return !/\d| [A-Z]$/.test(name) && (namesDescription(name) || (name.length > 1 && namesMeasure(name)));
}

function areCodes(names: string[]): boolean {
  return shareOf(names, (name) => /\d/.test(name)) >= WITH_DIGITS.codes;
}

function areWords(names: string[]): boolean {
  return shareOf(names, (name) => /\d/.test(name)) <= WITH_DIGITS.words;
}

/** How strongly `names` sound like objects and `crossing` like types. */
function objectPoints(names: string[], crossing: string[]): number {
  const typeCodes = mostly(names, (name) => namesAttributes(name) || /^T\W?\d/.test(name)) || namesFinds(names);
  return pointsOf([
    [3, mostly(names, namesOneObject)],
    [3, namesFinds(crossing)],
    [3, mostly(crossing, (name) => namesTypes(name) && !namesDescription(name))],
    [3.5, crossing.some(describes) && !mostly(crossing, describes)],
    [1.5, areCodes(names) && areWords(crossing) && !typeCodes],
  ]);
}

/** The points for turning a table, over those for reading it as `upright`. */
export function turningPoints({ sheet, rows }: Block, upright: SheetLayout): number {
  const { headerRows, labels, columns, fields } = upright;
  if (labels.length === 0 || headerRows.length === 0 || columns.length < 2) return -Infinity;
  const names = columnNames(sheet, headerRows, united(labels, fields, columns));
  const namesOf = (some: number[]): string[] => some.map((column) => names.get(column) ?? '');
  const corner = namesOf([...fields.filter((column) => column < labels[0]), ...labels])
    .filter((name) => !namesDescription(name) || namesLabels(name))
    .join(' ');
  const across = namesOf(sampled(columns, PROBED_NAMES));
  // Rows of words under the header are no data, but may describe the objects.
  const described = rows.filter(
    (row) => row > headerRows[headerRows.length - 1] && row < upright.rows[0] && !upright.headings.includes(row),
  );
  const down = [...described, ...sampled(upright.rows, PROBED_NAMES)].map((row) =>
    textAt(sheet, row, labels[labels.length - 1]),
  );
  const cornerPoints = pointsOf([
    [3, namesTypes(corner) && !namesDescription(corner)],
    [1, namesAttributes(corner)],
    // "Grave" in the corner of a turned table heads the row of graves, so it does not settle the matter.
    [-2, (namesObjects(corner) || /^name$/i.test(corner)) && !/ (per|by) /.test(corner)],
    // "Grave / Type" names both ways.
    [-2, namesTypes(corner) && /[\\/]/.test(corner)],
    [-2, namesOf(fields).some((name) => describes(name) && !mentions(name, 'remark'))],
  ]);
  return HABIT_OF_UPRIGHT + cornerPoints + objectPoints(across, down) - objectPoints(down, across);
}
