// The columns of the find list as they are drawn.
import { measureColumns } from '../../core/interpretation/measure';
import { message, type Message } from '../../core/language/message';
import { clamp, largest } from '../../core/math/arrays';
import { analysisOf, type Project } from '../../core/model/project';
import { codedColumn, type Coded, type FindList } from '../../core/model/records/find-list';
import type { Field, Id } from '../../core/model/records/table';
import { applicable } from '../../core/wording';
import { isNumeric, sampleOf } from './column-values';

export interface ListColumn extends Field {
  coded: Coded;
  isNumeric: boolean;
  left: number;
  width: number;
}

export const ROW_HEIGHT = 24;
export const HEADING_HEIGHT = 42;
/** Of the lines' numbers at the left. */
export const MARGIN_WIDTH = 60;
const LETTER_WIDTH = 7.5;
const PADDING = 18;
const [NARROWEST, WIDEST] = [84, 280];

export function listColumns({ findLines }: Pick<Project, 'findLines'>, list: FindList): ListColumn[] {
  let right = MARGIN_WIDTH;
  return list.columns.map((column) => {
    const coded = codedColumn(list, findLines, column.id);
    // A heading needs room for the arrow that shows the sorting.
    const letters = largest([column.label.length + 2, ...sampleOf(coded).map(({ length }) => length)]);
    const width = clamp(Math.ceil(letters * LETTER_WIDTH) + PADDING, NARROWEST, WIDEST);
    right += width;
    return { ...column, coded, isNumeric: isNumeric(coded, list.decimal), left: right - width, width };
  });
}

/** What the current analysis uses a column for. */
export function usesOf(project: Project, list: FindList, column: Id): Message[] {
  const { choices, filter } = analysisOf(project);
  const { objectsBy, attributesBy, skipped } = choices;
  return applicable([
    (objectsBy === null ? list.objects : [objectsBy]).includes(column) && message('list-use-objects'),
    (attributesBy.length === 0 ? list.attributes : attributesBy).includes(column) && message('list-use-attributes'),
    measureColumns(project).includes(column) && message('list-use-measure'),
    skipped.some(({ id }) => id === column) && message('list-use-skipped'),
    filter.fields.some(({ id }) => id === column) && message('list-use-filter'),
  ]);
}
