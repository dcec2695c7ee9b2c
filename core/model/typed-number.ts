import type * as z from 'zod';
import { quoted } from '../wording';
import { parseNumber } from './cell-text';

export type Typed<Value> = { value: Value } | { complaint: string };

/**
 * Reads a typed setting with either decimal sign. "1,200" is taken whichever way the schema allows,
 * and refused if it allows both. A blank is `undefined` to the schema, which gives its default.
 */
export function readTypedNumber<Value>(typed: string, schema: z.ZodType<Value>): Typed<Value> {
  const text = typed.trim().normalize('NFKC');
  const readings = [...new Set([parseNumber(text, '.'), parseNumber(text, ',')])];
  if (text !== '' && readings.includes(undefined)) return { complaint: `${quoted(text)} is not a number.` };
  const checked = readings.map((reading) => schema.safeParse(reading));
  const allowed = checked.flatMap((result) => (result.success ? [result.data] : []));
  if (allowed.length === 1) return { value: allowed[0] };
  if (allowed.length === 0) return { complaint: `${checked[0].error?.issues[0].message}.` };
  const [small, large] = readings.map(Number).sort((a, b) => a - b);
  return { complaint: `${quoted(text)} can be read two ways. Type ${large}, or ${small.toFixed(4)} for the fraction.` };
}
