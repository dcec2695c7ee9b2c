import { clamp, sum } from '../../../../core/math/arrays';
import type { Block } from '../../2-blocks/block';
import { sampled, without } from '../../lines';
import { isWord, numberAt, textAt } from '../../sheet';
import { namesObjects } from '../../vocabulary';
import { mentions } from '../../words/kinds';
import { PROBED, fullness, isText, profileColumn } from '../column-profile';
import { labelOf, linesOf } from '../finding';
import type { LaidOut } from '../laid-out';
import { pointsOf, tablePoints } from '../points';
import { areShares } from './companions';

/** A table's sign is many columns of finds, above all with gaps. A list has one such column, and perhaps a few measures. */
export function uprightPoints(block: Block, { layout, findings }: LaidOut): number {
  const { sheet } = block;
  const rows = sampled(layout.rows, PROBED);
  const finds = rows.flatMap((row, object) =>
    layout.columns.flatMap((column, type) =>
      numberAt(sheet, row, column) || isWord(sheet, row, column) ? [[object, type]] : [],
    ),
  );
  const profiles = layout.columns.map((column) => profileColumn(sheet, column, '', rows));
  const areParts = areShares({ block, rows }, profiles);
  const worth = profiles.map((profile) => {
    if (isText(profile) || (profile.fractional && !areParts) || profile.nonZero === 0) return 0.4;
    return fullness(profile) < 1 ? 1 : 0.7;
  });
  const others = without(block.columns, [...layout.labels.slice(0, 1), ...linesOf(findings, 'columns', 'left out')]);
  const labels = new Set(rows.map((row) => labelOf({ block, labels: layout.labels }, row)));
  const [objects, types] = [0, 1].map((side) => finds.map((find) => find[side]));
  const heading = textAt(sheet, layout.headerRows[layout.headerRows.length - 1], layout.labels[0]);
  if (finds.length === 0) return -Infinity;
  return pointsOf([
    [1, tablePoints(objects, types)],
    [24, clamp((sum(worth) - 0.5) / others.length, 0, 0.55)],
    [3, layout.labels.length === 1],
    [-6, layout.labels.length > 0 ? 1 - labels.size / rows.length : 0],
    [-4, (1 - new Set(objects).size / rows.length) ** 2],
    // Rows that only a key names are the records of a database.
    [-2, mentions(heading, 'id', 'find') && !namesObjects(heading)],
  ]);
}
