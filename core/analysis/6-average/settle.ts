import { positionsOf } from '../../math/arrays';
import { embeddedZeros } from '../../sparse/gaps';
import type { Matrix } from '../../sparse/matrix';
import { joinParts } from '../../sparse/parts';
import { lacksDimension, type DatedPart } from '../4-search/chronology';
import { sampledFinds } from '../date-model/sampler/date-sampler';
import type { Search } from '../evolution';
import type { Values } from '../values/values';
import { anchorFor, readAxes } from './anchor';
import { blend, meanDateOrder, modelShareOf, sweepsFor } from './average';

function gapsIn({ columns }: Matrix, order: Int32Array): number {
  return embeddedZeros(columns, positionsOf(order));
}

/** The chronological order: in each part, the date model's mean order, averaged with CA as far as the model is in doubt. */
export function settledOrder(parts: DatedPart[], values: Values, grouped: boolean, search: Search): Int32Array {
  return joinParts(parts, ({ matrix, chronology }) => {
    if (!chronology) return undefined;
    const { guides, fit } = chronology;
    const start = { order: fit.order, strands: fit.strands, pairs: [], reversible: !lacksDimension(chronology) };
    // The order inside distinct groups means little.
    const sweeps = sweepsFor(matrix) / (grouped ? 4 : 1);
    const byModel = meanDateOrder(sampledFinds(matrix, values), start, sweeps, search.random);
    const { cleaning, along } = anchorFor(guides, fit);
    const byCa = readAxes(guides[cleaning], along, matrix.rows.size);
    const order = blend(byModel, byCa, modelShareOf(chronology));
    // An order without a single gap is the seriation, and needs no model. CA finds one when it exists, in all but odd cases.
    return gapsIn(matrix, order) > 0 && gapsIn(matrix, byCa) === 0 ? byCa : order;
  });
}
