import type * as z from 'zod';
import { message, type Message } from '../../language/message';
import { DECIMAL_SIGNS, parseNumber, type DecimalSign } from './cell-text';
import { readingOf } from './decimal-sign';

export type Typed<Value> = { value: Value; reading?: Message } | { complaint: Message };

/** Why a schema refuses a number, in words for the user. */
export function refusal(error: z.ZodError | undefined): Message {
  const [issue] = error?.issues ?? [];
  if (issue?.code === 'too_small')
    return message(issue.inclusive ? 'number-at-least' : 'number-more-than', { limit: Number(issue.minimum) });
  if (issue?.code === 'too_big')
    return message(issue.inclusive ? 'number-at-most' : 'number-less-than', { limit: Number(issue.maximum) });
  return message(issue?.code === 'invalid_type' && issue.expected === 'int' ? 'number-not-whole' : 'number-needed');
}

/**
 * Reads a typed setting with either decimal sign. "1,200" is taken whichever way the schema allows, and as the
 * system writes numbers if it allows both. A blank is `undefined` to the schema, which gives its default.
 */
export function readTypedNumber<Value>(
  typed: string,
  schema: z.ZodType<Value>,
  system: DecimalSign = '.',
): Typed<Value> {
  const text = typed.trim().normalize('NFKC');
  const readings = [...new Set([system, ...DECIMAL_SIGNS].map((sign) => parseNumber(text, sign)))];
  if (text !== '' && readings.includes(undefined)) return { complaint: message('number-unread', { text }) };
  const checked = readings.map((reading) => schema.safeParse(reading));
  const allowed = checked.flatMap((result) => (result.success ? [result.data] : []));
  if (allowed.length === 0) return { complaint: refusal(checked[0].error) };
  return { value: allowed[0], reading: allowed.length > 1 ? readingOf([text], system) : undefined };
}
