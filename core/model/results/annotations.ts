import * as z from 'zod';
import { message, type Phrase } from '../../language/message';
import { colourSchema, idSchema } from '../records/table';

const common = {
  id: idSchema,
  analysis: idSchema,
  /** The name or the labels of what it was attached to, for when that is gone. `anchorLabel` words it. */
  anchorName: z.string(),
};

export const annotationSchema = z.discriminatedUnion('kind', [
  z.object({
    ...common,
    kind: z.literal('stage'),
    stage: idSchema,
    name: z.string(),
    colour: colourSchema.nullable(),
    dates: z.string(),
    /** Those that the user meant its name and dates for. Before format 3 this is not known. */
    objects: z.array(idSchema).optional(),
  }),
  z.object({ ...common, kind: z.literal('strand'), strand: idSchema, name: z.string() }),
  /** On an object, an attribute, a cell (both) or a stage. */
  z.object({
    ...common,
    kind: z.literal('note'),
    object: idSchema.nullable(),
    attribute: idSchema.nullable(),
    stage: idSchema.nullable(),
    text: z.string(),
  }),
  /** On rows, on columns, or on the cells where the two cross. */
  z.object({
    ...common,
    kind: z.literal('highlight'),
    objects: z.array(idSchema),
    attributes: z.array(idSchema),
    colour: colourSchema,
  }),
]);

export type Annotation = z.infer<typeof annotationSchema>;
export type AnnotationOf<K extends Annotation['kind']> = Extract<Annotation, { kind: K }>;

/** What it was attached to: "Stage B", or the labels of its lines. */
export function anchorLabel(annotation: Annotation): Phrase {
  const name = annotation.anchorName;
  if (annotation.kind === 'strand') return message('model-on-strand', { name });
  return annotation.kind !== 'highlight' && annotation.stage !== null ? message('model-on-stage', { name }) : name;
}

export function annotationsOf<K extends Annotation['kind']>(all: readonly Annotation[], kind: K): AnnotationOf<K>[] {
  return all.filter((annotation): annotation is AnnotationOf<K> => annotation.kind === kind);
}
