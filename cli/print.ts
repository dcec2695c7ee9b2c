// What goes to the standard error stream, so that the result can be piped.
import type { Generation } from '../core/model/results/result';

export function printRemarks({ warnings = [], notes = [] }: { warnings?: string[]; notes?: string[] }): void {
  for (const note of notes) process.stderr.write(`Note: ${note}\n`);
  for (const warning of warnings) process.stderr.write(`Warning: ${warning}\n`);
}

/** One line that overwrites itself, on a terminal only. */
export function printProgress(line: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line}`);
}

export function generationLine({ step, generation }: Generation): string {
  return `${step === 'blocks' ? 'BLOCKS' : 'Permutation search'}: generation ${generation}`;
}
