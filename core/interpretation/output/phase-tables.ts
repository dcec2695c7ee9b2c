// The stages against published phases, as tables and as JSON.
import type { Words } from '../../language/words';
import type { Interpretation } from '../interpret';
import type { AgainstPhases } from '../phases';
import type { Rows } from '../rows';

export function phaseTable({ stages }: Interpretation, { phases, cells }: AgainstPhases, { t }: Words): Rows {
  return [
    [t('item-heading', { side: 'stages' }), ...phases],
    ...cells.map((row, stage) => [stages[stage].name, ...row.map(({ objects }) => objects.length)]),
  ];
}

export function disagreementTable({ field, disagreeing }: AgainstPhases, { t }: Words): Rows {
  return [
    [t('item-heading', { side: 'objects' }), t('item-heading', { side: 'stages' }), field.label, t('phases-expected')],
    ...disagreeing.map(({ object, stage, phase, expected }) => [object.label, stage, phase, expected.join(', ')]),
  ];
}

export function phasesJson(
  { field, phases, cells, compared, disagreeing, sentences }: AgainstPhases,
  { say }: Words,
): object {
  return {
    field: field.label,
    values: phases,
    counts: cells.map((row) => row.map(({ objects }) => objects.length)),
    compared,
    disagreeing: disagreeing.map(({ object, ...rest }) => ({ object: object.label, ...rest })),
    statement: sentences.map(say).join(' '),
  };
}
