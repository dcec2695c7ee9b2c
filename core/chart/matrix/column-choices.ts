// All that can stand beside the cells, as one list from which the user chooses.
import { message, type Phrase } from '../../language/message';
import { hiddenColumns, type ChartOptions, type TextColumn } from '../../model/choices/chart-options';
import type { Id } from '../../model/records/table';
import { applicable } from '../../wording';
import type { ChartInput } from '../drawing';
import { bodyOf } from './matrix-chart';
import { textColumns } from './side-columns';

/** A number is a field. */
export type ColumnKey = 'strand' | 'certainty' | TextColumn | Id;

export interface ColumnChoice {
  key: ColumnKey;
  heading: Phrase;
}

/** From left to right, for a chart as it is drawn. */
export function columnChoices(input: ChartInput): ColumnChoice[] {
  const [{ project, result, pooled }, body] = [input, bodyOf(input)];
  if (!body) return [];
  return applicable<ColumnChoice>([
    result.strands.length > 0 && { key: 'strand', heading: message('chart-strands') },
    ...textColumns(input, body.totals),
    ...(pooled?.stages ? [] : project.fields).map(({ id, label }) => ({ key: id, heading: label })),
    result.certainty && { key: 'certainty', heading: message('chart-show-certainty') },
  ]);
}

export function showsColumn(options: ChartOptions, key: ColumnKey): boolean {
  if (typeof key === 'number') return options.sideFields.includes(key);
  if (key === 'strand') return options.strandColumn;
  return key === 'certainty' ? options.certainty : !hiddenColumns(options).includes(key);
}

export function withColumn(options: ChartOptions, key: ColumnKey, isShown: boolean): ChartOptions {
  const listed = <Key>(keys: Key[], own: Key, isIn: boolean): Key[] =>
    keys.filter((other) => other !== own).concat(isIn ? [own] : []);
  if (typeof key === 'number') return { ...options, sideFields: listed(options.sideFields, key, isShown) };
  if (key === 'strand') return { ...options, strandColumn: isShown };
  if (key === 'certainty') return { ...options, certainty: isShown };
  return { ...options, hiddenColumns: listed(hiddenColumns(options), key, !isShown) };
}
