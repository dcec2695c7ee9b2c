// What a project calls its rows, its columns, its stages and its eras.
import * as z from 'zod';

const wordSchema = z.string().min(1).max(40);

export const GENDERS = ['masculine', 'feminine', 'neuter'] as const;

/** A noun in one language, as it stands inside a sentence. */
export const formsSchema = z.object({ one: wordSchema, many: wordSchema, gender: z.enum(GENDERS).optional() });

/** Its own forms are the English ones of a usual noun, and else serve where the user has given none. */
export const nounSchema = formsSchema.extend({
  /** Which of those that every catalogue has. */
  usual: z.string().optional(),
  /** Language → what the user calls it there. */
  own: z.record(z.string(), formsSchema).optional(),
});

export const nounsSchema = z.object({ objects: nounSchema, attributes: nounSchema, stages: nounSchema });

export type Gender = (typeof GENDERS)[number];
export type Forms = z.infer<typeof formsSchema>;
export type Noun = z.infer<typeof nounSchema>;
export type Nouns = z.infer<typeof nounsSchema>;

/** Those that are offered. Any other can be typed. */
export const USUAL_NOUNS = {
  objects: [
    'grave',
    'context',
    'layer',
    'deposit',
    'feature',
    'pit',
    'hoard',
    'site',
    'sample',
    'unit',
    'assemblage',
    'closed-find',
    'object',
  ],
  attributes: ['type', 'class', 'ware', 'fabric', 'form', 'taxon', 'trait', 'attribute'],
  stages: ['stage', 'phase', 'horizon', 'period'],
} as const satisfies Record<keyof Nouns, readonly string[]>;

export type UsualNoun = (typeof USUAL_NOUNS)[keyof Nouns][number];

export const PLAIN_NOUNS: Nouns = {
  objects: { one: 'object', many: 'objects', usual: 'object' },
  attributes: { one: 'attribute', many: 'attributes', usual: 'attribute' },
  stages: { one: 'stage', many: 'stages', usual: 'stage' },
};

/** BC and AD, or BCE and CE. */
export const ERA_NAMES = ['christian', 'common'] as const;
export type EraNames = (typeof ERA_NAMES)[number];
