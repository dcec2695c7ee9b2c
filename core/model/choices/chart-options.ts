import * as z from 'zod';
import { idSchema } from '../records/table';

export const CHART_KINDS = [
  'table',
  'ford',
  'bertin',
  'seriograph',
  'kernel',
  'spans',
  'plate',
  'ca',
  'scree',
  'dates',
  'timeline',
  'concordance',
  'plan',
] as const;
/** What the objects' colours can stand for in a plot, besides a field. */
const COLOURINGS = ['stage', 'strand', 'order', 'date'] as const;
export const PLACED_SHOWN = ['passive', 'all', 'none'] as const;
export const PAGES = ['fit', 'A4', 'A3', 'Letter', 'width'] as const;

export const YEAR_COLUMNS = ['year', 'interval', 'mean-date', 'terminus'] as const;
/** The columns of text beside the cells, other than fields. */
export const TEXT_COLUMNS = ['objects', 'totals', ...YEAR_COLUMNS] as const;
/** In points: what journals ask for. */
export const USUAL_LEAST_TYPE = 5;

/** From the fullest to the barest: whole, without a shared prefix, shortened, numbers with a key, and stages only. */
export const LABEL_STYLES = ['full', 'no-prefix', 'short', 'numbers', 'stages'] as const;
export const LABEL_KEYS = { objects: 'objectLabels', attributes: 'attributeLabels' } as const;
/** `auto` is the fullest that fits. */
const labelsSchema = z.enum(['auto', ...LABEL_STYLES]).default('auto');

export const chartOptionsSchema = z.object({
  kind: z.enum(CHART_KINDS).default('table'),
  title: z.string().default(''),
  caption: z.string().default(''),
  /** `null` shows them once the order is known to run oldest first. */
  timeMarks: z.boolean().nullable().default(null),
  symbol: z.enum(['square', 'dot', 'number']).default('square'),
  sized: z.boolean().default(false),
  monochrome: z.boolean().default(false),
  bands: z.boolean().default(true),
  outlines: z.boolean().default(true),
  sideFields: z.array(idSchema).default([]),
  categories: z.enum(['none', 'colour', 'symbol']).default('colour'),
  certainty: z.boolean().default(true),
  /** The estimated years of the stages. */
  years: z.boolean().default(true),
  /** `null` hides none, or without `years` those that give years. */
  hiddenColumns: z.array(z.enum(TEXT_COLUMNS)).nullable().default(null),
  /** Which rows and columns that took no part are shown, set apart. */
  placed: z.enum(PLACED_SHOWN).default('passive'),
  /** The one strand to show, where the chart can. */
  strand: idSchema.nullable().default(null),
  strandColumn: z.boolean().default(true),
  /** A number is a field. */
  colourBy: z.union([z.enum(COLOURINGS), idSchema]).default('stage'),
  /** The site plan picks out the objects that have this attribute. */
  planAttribute: idSchema.nullable().default(null),
  /** One small plan for each stage. */
  planByStage: z.boolean().default(false),
  planLabels: z.boolean().default(true),
  /** The user vouches that north is up. */
  planNorth: z.boolean().default(false),
  /** The legend gives the outcome of the test of neighbours. */
  planTest: z.boolean().default(true),
  /** The two axes of the CA plot, from 1. */
  axes: z.tuple([z.int().min(1), z.int().min(1)]).default([1, 2]),
  /** The axes of the CA whose signs are reversed, from 1. */
  flip: z.array(z.int().min(1)).default([]),
  points: z.enum(['both', 'objects', 'attributes']).default('both'),
  /** The attributes on the plate, in their order. `null` leaves the choice to Petrie. */
  plateTypes: z.array(idSchema).nullable().default(null),
  /** Drawings stand beside the names of the attributes. */
  pictureHeads: z.boolean().default(false),
  objectLabels: labelsSchema,
  attributeLabels: labelsSchema,
  /** One row for each stage. */
  poolStages: z.boolean().default(false),
  /** So many attributes are drawn, and the rarer ones pooled. */
  commonest: z.int().min(1).nullable().default(null),
  /** The chart is made to fit one `page`, or `widthMm` by `heightMm`. */
  onePage: z.boolean().default(false),
  page: z.enum(PAGES).default('fit'),
  widthMm: z.number().min(40).max(5000).default(170),
  heightMm: z.number().min(40).max(5000).default(240),
  /** In points. */
  leastType: z.number().min(4).max(14).default(USUAL_LEAST_TYPE),
  dpi: z.int().min(50).max(2400).default(300),
});

export type ChartOptions = z.infer<typeof chartOptionsSchema>;
export type ChartKind = ChartOptions['kind'];
export type TextColumn = (typeof TEXT_COLUMNS)[number];
export type LabelStyle = (typeof LABEL_STYLES)[number];

export function hiddenColumns({ hiddenColumns: hidden, years }: ChartOptions): TextColumn[] {
  return hidden ?? (years ? [] : [...YEAR_COLUMNS]);
}

/** The columns of years stay as they are. */
export function withStageYears(options: ChartOptions, years: boolean): ChartOptions {
  return { ...options, years, hiddenColumns: hiddenColumns(options) };
}
