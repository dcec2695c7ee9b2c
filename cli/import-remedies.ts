// A doubt's remedies, as the options to type.
import { clauses, joined, listed, message, type Message, type Phrase } from '../core/language/message';
import { runsOf } from '../core/math/arrays';
import {
  withChanges,
  type ImportDoubt,
  type ImportOptions,
  type ListColumns,
  type Outcome,
} from '../core/model/files/imported';
import { applicable, letters } from '../core/wording';
import { describeRange } from '../projects/import/2-blocks/block';

function ranges(lines: number[], spell: (line: number) => string, between = ','): string {
  return runsOf(lines)
    .map(([from, to]) => (to - from > 1 ? `${spell(from)}:${spell(to - 1)}` : spell(from)))
    .join(between);
}

function listColumns({ object, attribute, count, across }: ListColumns): string {
  const spell = (columns: number[]): string =>
    across ? ranges(columns, letters, '/') : columns.map(letters).join('+');
  return [object.map(letters).join('+'), spell(attribute), spell(count)].filter(Boolean).join(',');
}

/** Each option with its value, if it takes one. */
export function argumentsFor(options: ImportOptions): string[][] {
  const { range, headerRow, labels, long } = options;
  const valued = (flag: string, value?: string): string[][] => (value === undefined ? [] : [[`--${flag}`, value]]);
  const switched = (flag: string, on?: boolean): string[][] =>
    on === undefined ? [] : [[`--${on ? '' : 'no-'}${flag}`]];
  const row = (line: number): string => String(line + 1);
  // Naming a table's columns already says that it is no list, and the command refuses to be told both.
  const saysTable = labels || options.columns || options.expand?.length;
  return [
    ...valued('encoding', options.encoding),
    ...valued('sheet', options.sheet),
    ...valued('range', range && describeRange(range)),
    ...valued('join', options.join),
    ...valued('header-row', typeof headerRow === 'number' ? row(headerRow) : headerRow),
    ...valued('labels', labels && (labels.map(letters).join(',') || 'none')),
    ...valued('columns', options.columns && ranges(options.columns, letters)),
    ...valued('rows', options.rows && ranges(options.rows, row)),
    ...valued('expand', options.expand?.length ? ranges(options.expand, letters) : undefined),
    ...(long ? valued('long', listColumns(long)) : switched('long', saysTable || options.transpose ? undefined : long)),
    ...switched('transpose', options.transpose),
    ...switched('fill-down', options.fillDown),
    ...valued('split', options.split),
    ...(options.cell ?? []).flatMap(([text, value]) => valued('cell', `${text}=${value ?? '?'}`)),
    ...valued('decimal', options.decimal),
    ...(options.skip ?? []).flatMap((kind) => valued('skip', kind)),
    ...switched('coloured', options.coloured || undefined),
    ...valued('date-labels', options.dateLabels),
    ...switched('ignore-case', options.ignoreCase || undefined),
    ...switched('merge-similar', options.mergeSimilar || undefined),
    ...switched('merge-doubtful', options.mergeDoubtful || undefined),
    ...switched('merge-duplicates', options.mergeDuplicates || undefined),
  ];
}

/** A file's own text ends up here, and the user may paste it into a shell. Double quotes work on Windows too. */
function forShell(word: string): string {
  if (/^(?!,$)[\w.,:/+=-]+$/.test(word)) return word;
  return /["$`\\!%]/.test(word) ? `'${word.replaceAll("'", `'\\''`)}'` : `"${word}"`;
}

/** What to add to the options that were given, and which of them to drop. */
function optionsToType(given: ImportOptions, changes: ImportOptions): Phrase {
  const [before, after] = [given, withChanges(given, changes)].map((options) =>
    argumentsFor(options).map((words) => words.map(forShell).join(' ')),
  );
  const added = after.filter((option) => !before.includes(option));
  const dropped = before.filter((option) => !after.includes(option)).map((option) => option.split(' ')[0]);
  const options = added.join(' ');
  return dropped.length > 0 ? message('command-in-place-of', { options, dropped: listed(dropped) }) : options;
}

function outcomeText({ size, objects, attributes }: Outcome): Message {
  return message('bracketed', { text: size, aside: clauses([objects, attributes]) });
}

export function doubtText({ outcome, asRead = {}, ...doubt }: ImportDoubt, given: ImportOptions): Phrase {
  const offers = doubt.remedies.map(({ label, outcome: gives, changes }) => {
    const remedy = gives ? message('command-remedy-gives', { label, outcome: outcomeText(gives) }) : label;
    return message('command-remedy', { remedy, options: optionsToType(given, changes) });
  });
  const read =
    outcome && message('command-as-read', { outcome: outcomeText(outcome), options: optionsToType(given, asRead) });
  return joined(applicable([doubt.message, read, ...offers]));
}
