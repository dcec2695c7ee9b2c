import * as z from 'zod';
import { idKeySchema, idSchema, type Id } from '../records/table';

/** From, best and to: a 90% interval around the median, in calendar years. */
const estimateSchema = z.tuple([z.number(), z.number(), z.number()]);

/** The standard errors on each side that make a 90% interval. */
export const ESTIMATE_ERRORS = 1.645;

const byObject = z.record(idKeySchema, estimateSchema);

/** A date that the rest of the evidence speaks against. */
const doubtedSchema = z.object({
  object: idSchema,
  /** The sample, or the attribute that is too late for the object. With neither it is the date in the field. */
  sample: idSchema.nullable(),
  attribute: idSchema.nullable(),
  /** What speaks against it. */
  by: z.enum(['finds', 'dates', 'relations', 'present']),
  /** It played no part. */
  isLeftOut: z.boolean(),
});

/** The years that a run estimated. Those of stages and attributes follow from them: see `year-spans.ts`. */
export const calendarSchema = z.object({
  /** From format 3 on, also of the objects under a threshold. */
  years: byObject,
  /** For the objects that have a date or a dated type: their years by the finds and the other objects' dates alone. */
  byFinds: byObject,
  /** The objects whose years nothing limits on that side, so that the interval's end is only an assumption. */
  open: z.record(idKeySchema, z.enum(['from', 'to', 'both'])).default({}),
  /** How much evidence of each kind it used. A run of format 2 does not say, and has the three lists below in place of `doubted`. */
  basis: z
    .object({ dates: z.int(), coins: z.int(), limits: z.int(), types: z.int(), phases: z.int(), relations: z.int() })
    .nullable()
    .default(null),
  doubted: z.array(doubtedSchema).default([]),
  /** The objects whose date the finds contradict; and those whose date, or latest type, is so far off that it played no part. */
  contradicted: z.array(idSchema),
  strayDates: z.array(idSchema),
  strayTypes: z.array(idSchema),
  /** The attributes whose dates are too late for the objects that hold them, and the relations, earlier first, that the dates rule out. Neither played a part. */
  wrongTypes: z.array(idSchema).default([]),
  ruledOut: z.array(z.tuple([idSchema, idSchema])).default([]),
  /** By object: the share of its pieces that are older than its time, and the attributes that are probably so. */
  residual: z.record(idKeySchema, z.object({ share: z.number(), attributes: z.array(idSchema) })).default({}),
  /** By attribute: the years in which the model takes it to be in use, from the handbook or learnt. */
  lives: z.record(idKeySchema, z.tuple([z.number(), z.number()])).default({}),
  /** Of the objects' dates, each predicted from the others: the mean error, that of guessing their mean, and the share in their interval. `null` with too few. */
  check: z.object({ dates: z.int(), error: z.number(), guessError: z.number(), held: z.number() }).nullable(),
  /** The correlation between the errors of objects that are near each other. */
  sharedError: z.number(),
  /** Kendall's τ between the dates and the order before they informed it. */
  tauBefore: z.number(),
  /** The share of the objects that lay before the first dated one in that order, or after the last. */
  beyondDates: z.number(),
  /** The dates are predicted well enough and cover enough of the order, so the objects were put in the order of their years. */
  informsOrder: z.boolean(),
});

export type Doubted = z.infer<typeof doubtedSchema>;
export type Check = NonNullable<Calendar['check']>;
export type Estimate = z.infer<typeof estimateSchema>;
export type Calendar = z.infer<typeof calendarSchema>;

export function errorOf([from, , to]: Estimate): number {
  return Math.max(0.5, (to - from) / (2 * ESTIMATE_ERRORS));
}

/** From this share of the objects on, too many lie beyond the dated ones for their years to order them. */
export const MANY_BEYOND = 1 / 3;
/** The finds must cut the error of guessing to this share. Short of that, ordering by the years spoils the order. */
const USEFUL = 0.85;

export function beatsGuessing({ error, guessError }: Check): boolean {
  return error <= USEFUL * guessError;
}

/** No estimate is later. A fixed year keeps a result the same whenever it is worked out. */
export const LATEST_YEAR = 2025;

/** Whatever the run's format. Of a type that is too late, format 2 does not say which it is, and gives `latestType` the say. */
export function doubtedIn(calendar: Calendar, latestType: (object: Id) => Id | null): Doubted[] {
  const { doubted, contradicted, strayDates, strayTypes } = calendar;
  const byFinds = { sample: null, by: 'finds' } as const;
  return [
    ...doubted,
    ...contradicted.map((object) => ({ ...byFinds, object, attribute: null, isLeftOut: strayDates.includes(object) })),
    ...strayTypes.map((object) => ({ ...byFinds, object, attribute: latestType(object), isLeftOut: true })),
  ];
}
