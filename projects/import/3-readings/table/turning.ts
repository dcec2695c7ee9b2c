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
import { PROBED } from '../column-profile';
import { pointsOf } from '../points';

const LATIN_NAME = /^[A-Z][a-z]+ [a-z]{2,}(us|a|um|is|ae|i)$/;

/** Several kinds of find, in a fifth of the names: only the commonest are known. "Fibula 1" to "Fibula 40" may be objects with traits. */
function namesFinds(names: string[]): boolean {
  const goods = names.filter((name) => mentions(name, 'goods') || LATIN_NAME.test(name));
  return new Set(goods.map((name) => name.replace(/\W*\d.*/, ''))).size > 1 && goods.length >= names.length / 5;
}

/** "Sex", or "Volume (l)" in any language. */
function describes(name: string): boolean {
  return !/\d| [A-Z]$/.test(name) && (namesDescription(name) || (name.length > 1 && namesMeasure(name)));
}

/** How strongly `names` sound like objects and `crossing` like types. */
function objectPoints(names: string[], crossing: string[]): number {
  const typeCodes = mostly(names, (name) => namesAttributes(name) || /^T\W?\d/.test(name)) || namesFinds(names);
  const numbered = (some: string[]): number => shareOf(some, (name) => /\d/.test(name));
  return pointsOf([
    [3, mostly(names, namesOneObject)],
    [3, namesFinds(crossing)],
    [3, mostly(crossing, (name) => namesTypes(name) && !namesDescription(name))],
    [3.5, crossing.some(describes) && !mostly(crossing, describes)],
    [1.5, numbered(names) >= 0.9 && numbered(crossing) <= 0.3 && !typeCodes],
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
  const across = namesOf(sampled(columns, PROBED));
  // Rows of words under the header are no data, but may describe the objects.
  const described = rows.filter(
    (row) => row > headerRows[headerRows.length - 1] && row < upright.rows[0] && !upright.headings.includes(row),
  );
  const down = [...described, ...sampled(upright.rows, PROBED)].map((row) =>
    textAt(sheet, row, labels[labels.length - 1]),
  );
  return pointsOf([
    // Most tables are upright, and one must not be turned on a single weak sign.
    [-2, true],
    [1, objectPoints(across, down) - objectPoints(down, across)],
    [3, namesTypes(corner) && !namesDescription(corner)],
    [1, namesAttributes(corner)],
    // "Grave" in the corner of a turned table heads the row of graves, so it does not settle the matter.
    [-2, (namesObjects(corner) || /^name$/i.test(corner)) && !/ (per|by) /.test(corner)],
    // "Grave / Type" names both ways.
    [-2, namesTypes(corner) && /[\\/]/.test(corner)],
    [-2, namesOf(fields).some((name) => describes(name) && !mentions(name, 'remark'))],
  ]);
}
