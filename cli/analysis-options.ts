import { InvalidArgumentError, Option, type Command } from 'commander';
import type * as z from 'zod';
import { ORDERS, settingsSchema } from '../core/model/settings';

/** Parses a number by the rule that the setting of that name obeys. */
export function numberFor(schema: z.ZodType): (text: string) => number {
  return (text) => {
    if (text.trim() === '' || Number.isNaN(Number(text))) throw new InvalidArgumentError('It must be a number.');
    const checked = schema.safeParse(Number(text));
    if (!checked.success) throw new InvalidArgumentError(`${checked.error.issues[0].message}.`);
    return Number(text);
  };
}

export function choice(flags: string, description: string, values: readonly string[]): Option {
  return new Option(flags, description).choices(values);
}

export function addAnalysisOptions(command: Command): Command {
  const { shape } = settingsSchema;
  return command
    .optionsGroup('Analysis options:')
    .option('--seed <n>', 'the same table and seed give the same result (default: 1)', numberFor(shape.seed))
    .addOption(
      choice('--method <name>', 'two-step (default) is BLOCKS, then the permutation search', [
        'two-step',
        'blocks',
        'permutation',
        'ca',
      ]),
    )
    .addOption(choice('--order <kind>', 'chronological (default), or compact for the fewest embedded zeros', ORDERS))
    .option('--stages <k>', 'fix the number of stages instead of finding it', numberFor(shape.stages))
    .option('--groups <l>', 'fix the number of attribute groups', numberFor(shape.groups));
}
