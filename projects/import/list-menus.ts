// The columns that could take each role in a find list, with the size that each would give.
import { amount, message, type Phrase } from '../../core/language/message';
import { groupBy, sum } from '../../core/math/arrays';
import {
  LIST_ROLES,
  type ColumnChoice,
  type ListColumns,
  type ListRole,
  type SheetLayout,
} from '../../core/model/files/imported';
import type { Block } from './2-blocks/block';
import { isText, type ColumnProfile } from './3-readings/column-profile';
import { proposeFindLists } from './3-readings/list/find-list';
import { surveyOf } from './3-readings/list/survey';
import { CLEAR, byPoints, coded } from './3-readings/points';
import { joinedParts } from './key-reader';
import { attributeParts, objectParts } from './list-keys';
import { describeColumns } from './outcome';
import { sumOfRow } from './sheet';

/** Columns are likely if one of their readings is this near to the best. */
const LIKELY = 3 * CLEAR;
const MOST_LIKELY = 5;

/** A role that loses its columns to another gets that one's. Objects that are headings stay in the column of the types. */
function withRole(long: ListColumns, role: ListRole, columns: number[]): ListColumns {
  const next = { ...long, [role]: columns };
  if (role === 'attribute' && long.attribute.includes(long.object[0])) return { ...next, object: columns.slice(0, 1) };
  for (const other of LIST_ROLES.filter((one) => one !== role)) {
    const left = long[other].filter((column) => !columns.includes(column));
    next[other] = left.length > 0 || other === 'count' ? left : long[role];
  }
  return next;
}

export function listMenus(block: Block, layout: SheetLayout, long: ListColumns): Record<ListRole, ColumnChoice[]> {
  const { sheet } = block;
  const survey = surveyOf(block, { headerRow: layout.headerRows[0] ?? 'none', rows: layout.rows });
  const proposals = proposeFindLists(survey).sort(byPoints);
  const likely = proposals.filter(({ points }) => points > proposals[0].points - LIKELY).map(({ options }) => options);
  const objectsBy = (labels: number[], fillDown: boolean, headings: number[]): number[] =>
    coded(joinedParts(objectParts(block, { ...layout, labels, fillDown, headings })));
  const typesBy = (attribute: number[]): number[] =>
    coded(joinedParts(attributeParts(sheet, layout, { ...long, attribute })));
  const [ownObjects, ownTypes] = [objectsBy(long.object, layout.fillDown, layout.headings), typesBy(long.attribute)];

  function sizeOf(role: ListRole, next: ListColumns, fillDown: boolean): Phrase {
    const keepsObjects =
      String(next.object) === String(long.object) || (role !== 'object' && layout.headings.length > 0);
    const objects = keepsObjects ? ownObjects : objectsBy(next.object, fillDown, []);
    const types = String(next.attribute) === String(long.attribute) ? ownTypes : typesBy(next.attribute);
    const isWhole = (_: number, at: number): boolean => objects[at] >= 0 && types[at] >= 0;
    if (role !== 'count') {
      const [rows, columns] = [objects, types].map((codes) => new Set(codes.filter(isWhole)).size);
      return message('import-menu-size', { objects: rows, attributes: columns });
    }
    const amounts = layout.rows
      .filter(isWhole)
      .map((row) => (next.count.length > 0 ? sumOfRow(sheet, row, next.count) : 1));
    return message('import-menu-total', { total: amount(sum(amounts)) });
  }

  function menuFor(role: ListRole): ColumnChoice[] {
    const proposed = likely.flatMap((options) => (options.long ? [{ columns: options.long[role], options }] : []));
    const first = [...groupBy(proposed, ({ columns }) => String(columns)).values()]
      .slice(0, MOST_LIKELY)
      .map(([one]) => one);
    const taken = [...long.object, ...long.attribute];
    const couldCount = (profile: ColumnProfile): boolean =>
      !isText(profile) && profile.nonZero > 0 && !taken.includes(profile.column);
    const singles = survey.profiles.flatMap((one) => (role !== 'count' || couldCount(one) ? [[one.column]] : []));
    const all = [...first.map(({ columns }) => columns), long[role], ...(role === 'count' ? [[]] : []), ...singles];
    return [...groupBy(all, String).values()].flatMap(([columns], at) => {
      const isChosen = String(columns) === String(long[role]);
      const next = isChosen ? long : withRole(long, role, columns);
      if (next.object.length === 0 || next.attribute.length === 0) return [];
      const fillDown = role === 'object' && !isChosen ? Boolean(first.at(at)?.options.fillDown) : layout.fillDown;
      const name = columns.length > 0 ? describeColumns(sheet, layout, columns) : message('import-take-lines');
      const changes = { long: next, fillDown: fillDown || undefined };
      return [{ name, size: sizeOf(role, next, fillDown), isChosen, isLikely: at < first.length, changes }];
    });
  }
  return { object: menuFor('object'), attribute: menuFor('attribute'), count: menuFor('count') };
}
