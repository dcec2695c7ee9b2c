import * as z from 'zod';
import { idKeySchema, idSchema } from '../records/table';

/** From, best and to: a 90% interval around the median, in calendar years. */
const estimateSchema = z.tuple([z.number(), z.number(), z.number()]);

/** The standard errors on each side that make a 90% interval. */
export const ESTIMATE_ERRORS = 1.645;

const byObject = z.record(idKeySchema, estimateSchema);

/** The years that a run estimated. Those of stages and attributes follow from them: see `year-spans.ts`. */
export const calendarSchema = z.object({
  years: byObject,
  /** For the objects that have a date or a dated type: their years by the finds and the other objects' dates alone. */
  byFinds: byObject,
  /** The objects whose date the finds contradict. */
  contradicted: z.array(idSchema),
  /** The objects whose date, or whose latest type, is so far off that it played no part. */
  strayDates: z.array(idSchema),
  strayTypes: z.array(idSchema),
  /** Of the dates, each predicted from the others: the mean error, that of guessing their mean, and the share in their interval. */
  check: z.object({ dates: z.int(), error: z.number(), guessError: z.number(), held: z.number() }),
  /** The correlation between the errors of objects that are near each other. */
  sharedError: z.number(),
  /** Kendall's τ between the dates and the order before they informed it. */
  tauBefore: z.number(),
  /** The share of the objects that lay before the first dated one in that order, or after the last. */
  beyondDates: z.number(),
  /** The dates are predicted well enough and cover enough of the order, so the objects were put in the order of their years. */
  informsOrder: z.boolean(),
});

export type Estimate = z.infer<typeof estimateSchema>;
export type Calendar = z.infer<typeof calendarSchema>;

/** From this share of the objects on, too many lie beyond the dated ones for their years to order them. */
export const MANY_BEYOND = 1 / 3;
/** The finds must cut the error of guessing to this share. Short of that, ordering by the years spoils the order. */
const USEFUL = 0.85;

export function beatsGuessing({ error, guessError }: Calendar['check']): boolean {
  return error <= USEFUL * guessError;
}
