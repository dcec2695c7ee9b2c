import { InvalidArgumentError, Option } from 'commander';
import type * as z from 'zod';
import { ENGLISH } from '../../core/language/catalogue';
import { wordsIn } from '../../core/language/words';
import { refusal } from '../../core/model/records/typed-number';

/** Parses a number by the rule that the setting of that name obeys. */
export function numberFor(schema: z.ZodType): (text: string) => number {
  return (text) => {
    const number = Number(text);
    if (text.trim() === '' || Number.isNaN(number))
      throw new InvalidArgumentError('It must be a number, with a point for any decimals.');
    const checked = schema.safeParse(number);
    if (!checked.success) throw new InvalidArgumentError(wordsIn(ENGLISH).say(refusal(checked.error)));
    return number;
  };
}

export function choice(flags: string, description: string, values: readonly string[]): Option {
  return new Option(flags, description).choices(values);
}

export function collect(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

/** For NAME=VALUE. */
export function collectConditions(advice: string): (text: string, earlier?: string[]) => string[] {
  return (text, earlier) => {
    if (text.indexOf('=') < 1) throw new InvalidArgumentError(advice);
    return collect(text, earlier);
  };
}
