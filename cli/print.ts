// What goes to the standard error stream, so that the result can be piped.
import { ENGLISH } from '../core/language/catalogue';
import { message, type Message, type Phrase } from '../core/language/message';
import { wordsIn, type Words } from '../core/language/words';
import type { Generation } from '../core/model/results/result';

let words = wordsIn(ENGLISH);

/** The language is known first from the options, and then, with the nouns, from the project. */
export function printIn(chosen: Words): void {
  words = chosen;
}

/** Programs look for these beginnings, so they are the same in every language. */
export function printRemarks({ warnings = [], notes = [] }: { warnings?: Phrase[]; notes?: Phrase[] }): void {
  for (const note of new Set(notes.map(words.say))) process.stderr.write(`Note: ${note}\n`);
  for (const warning of new Set(warnings.map(words.say))) process.stderr.write(`Warning: ${warning}\n`);
}

export function printRefusal(reason: Message): void {
  printProgress('');
  console.error(`petrie: ${words.say(reason)}`);
}

/** One line that overwrites itself, on a terminal only. */
export function printProgress(line: Phrase): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${words.say(line)}`);
}

export function generationLine({ step, generation }: Generation): Message {
  return message(`command-progress-${step}`, { generation });
}
