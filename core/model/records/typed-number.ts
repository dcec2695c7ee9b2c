import type * as z from 'zod';
import { formatCount, quoted } from '../../wording';
import { parseNumber } from './cell-text';

export type Typed<Value> = { value: Value } | { complaint: string };

/** Why a schema refuses a number, in words for the user. */
export function refusal(error: z.ZodError | undefined): string {
  const [issue] = error?.issues ?? [];
  if (issue?.code === 'too_small')
    return `It must be ${issue.inclusive ? 'at least' : 'more than'} ${formatCount(Number(issue.minimum))}.`;
  if (issue?.code === 'too_big')
    return `It must be ${issue.inclusive ? 'at most' : 'less than'} ${formatCount(Number(issue.maximum))}.`;
  return issue?.code === 'invalid_type' && issue.expected === 'int'
    ? 'It must be a whole number.'
    : 'It must be a number.';
}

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
  if (allowed.length === 0) return { complaint: refusal(checked[0].error) };
  const [small, large] = readings.map(Number).sort((a, b) => a - b);
  return { complaint: `${quoted(text)} can be read two ways. Type ${large}, or ${small.toFixed(4)} for the fraction.` };
}
