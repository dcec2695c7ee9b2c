// How much of each attribute each stage holds: by presence the objects with it, and by counts its pieces.
import { message, type Message } from '../../language/message';
import type { Words } from '../../language/words';
import { sum } from '../../math/arrays';
import { lineOf, valuesIn } from '../../sparse/matrix';
import { rounded } from '../../wording';
import type { Interpretation } from '../interpret';
import type { Cell, Rows } from '../rows';

export interface StageSummary {
  name: Message;
  legend: Message;
  rows: Rows;
  /** So many of the last rows are totals. */
  totals: number;
  /** Of all its numbers, if a column is not to have its own. */
  decimals?: number;
}

/** In numbers, and in per cent. The last column is of all stages. */
export function typesByStageTables(result: Interpretation, { t }: Words): StageSummary[] {
  const { stages, stageOfRow, attributes, contents, matrix } = result;
  const isCounted = result.run.settings.values === 'counts' && contents.kind !== 'marks';
  const of = isCounted ? contents.kind : 'objects';
  const byStage = (rows: ArrayLike<number>, amountAt: (at: number) => number = () => 1): number[] => {
    const sums = stages.map(() => 0);
    for (let at = 0; at < rows.length; at++) sums[stageOfRow[rows[at]]] += amountAt(at);
    return [...sums, sum(sums)];
  };
  const amounts = attributes.map((_, column) => {
    const values = valuesIn(matrix.columns, column);
    return byStage(lineOf(matrix.columns, column), (at) => (isCounted ? values[at] : 1));
  });
  const sizes = [...stages.map(({ from, to }) => to - from), result.objects.length];
  const totals = sizes.map((_, stage) => sum(amounts.map((own) => own[stage])));
  const shares = amounts.map((own, column) => {
    const unrecorded = byStage(lineOf(matrix.columns.unknown, column));
    const wholes = isCounted ? totals : sizes.map((size, stage) => size - unrecorded[stage]);
    return own.map((amount, stage) => (amount ? Math.round((1000 * amount) / wholes[stage]) / 10 : undefined));
  });

  const names = [...stages.map(({ name }) => name), t('tables-total')];
  const labelled = (cells: Cell[][]): Rows => attributes.map(({ label }, column) => [label, ...cells[column]]);
  const hundreds = isCounted ? [[t('tables-total'), ...totals.map((whole) => (whole ? 100 : undefined))]] : [];
  // Shares of objects have no sum, so the headings say how many there are.
  const withSizes = names.map((name, at) => t('tables-out-of', { name, count: sizes[at] }));
  return [
    {
      name: message('tables-by-stage'),
      legend: message('tables-by-stage-legend', { of }),
      rows: [
        [t('tables-by-stage-corner', { of }), ...names],
        ...labelled(amounts.map((own) => own.map((amount) => (amount ? rounded(amount) : undefined)))),
        [t('tables-total'), ...totals.map(rounded)],
        [t('tables-objects-in-stage'), ...sizes],
      ],
      totals: 2,
    },
    {
      name: message('tables-shares'),
      legend: message('tables-shares-legend', { of }),
      rows: [[t('tables-shares-corner', { of }), ...(isCounted ? names : withSizes)], ...labelled(shares), ...hundreds],
      totals: hundreds.length,
      decimals: 1,
    },
  ];
}
