import type * as z from 'zod';

/** What a schema fills in when nothing is given. Compiling its parser would take far longer than this one use. */
export function defaultsOf<Value>(schema: z.ZodType<Value>): Value {
  return schema.parse({}, { jitless: true });
}
