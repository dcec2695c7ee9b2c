import * as z from 'zod';
import { idSchema } from '../records/table';

/** Fewer pieces give the direction and no more: they can neither outvote each other nor be told from chance. */
export const FEWEST_PIECES = 4;

const KNOWLEDGE_KINDS = ['early', 'late', 'phase', 'relation'] as const;
const kindSchema = z.enum(KNOWLEDGE_KINDS);

/** A piece of knowledge, by the id of its object or attribute. A relation has two, the earlier first. */
const pieceSchema = z.object({ kind: kindSchema, ids: z.array(idSchema) });

/** How well each piece was foretold by an order that did not see it. */
const timeCheckSchema = z.object({
  pieces: z.int(),
  /** The share that came out right: of the hints, of the relations, and of the pairs of objects in different phases. */
  held: z.number(),
  /** The chance of doing as well with objects and attributes picked at random. */
  chance: z.number(),
});

/** What the user's knowledge did to a run. */
export const guidanceSchema = z.object({
  /** How many pieces of each kind there were. */
  given: z.record(kindSchema, z.int()),
  /** The kinds that said no more about the finds than chance would, and so did not guide the order. */
  passedOver: z.array(kindSchema),
  /** It changed the order, and not just its direction. */
  moved: z.boolean(),
  /** The pieces that the rest speak against. They did not guide the order. */
  contradicted: z.array(pieceSchema),
  /** `null` if there are too few pieces. */
  check: timeCheckSchema.nullable(),
});

export type KnowledgeKind = z.infer<typeof kindSchema>;
export type Piece = z.infer<typeof pieceSchema>;
export type TimeCheck = z.infer<typeof timeCheckSchema>;
export type Guidance = z.infer<typeof guidanceSchema>;
