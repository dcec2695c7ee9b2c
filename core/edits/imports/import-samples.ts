// A list of dated samples, one a line.
import { methodIn } from '../../dates/notes';
import { joined, listed, message, quoted, type Message, type Phrase } from '../../language/message';
import { groupBy } from '../../math/arrays';
import { isDeepEqual } from '../../math/equal';
import type { PlainSheet } from '../../model/files/imported';
import type { Sample } from '../../model/knowledge/samples';
import { idSource, type Project } from '../../model/project';
import { Problem } from '../../problem';
import { applicable } from '../../wording';
import { insert, update } from '../edit';
import { BLANK_SAMPLE, type SampleDetails } from '../knowledge/samples';
import type { Correction } from './correction';
import { finderIn, objectsMeant } from './levels';
import { countNamed } from './match-rows';
import { sampleListIn, type SampleList } from './sample-columns';
import { detailsOf } from './sample-details';

export interface SampleImport extends Correction {
  added: number;
  /** How many were read and were there already, and the sheets and columns that were not read. */
  summary: Phrase;
}

interface Line {
  /** Where it stands, and enough of it to know it by. */
  name: Message;
  details: SampleDetails;
  isUnclear: boolean;
}

/** A lone sheet's name may be that of its file, and say anything. But "Coins" is plain. */
function isOfCoins({ name }: PlainSheet): boolean {
  return /^\p{L}+$/u.test(name) && methodIn(name) === 'coin';
}

/** Every sheet that is such a list, but not the table of finds beside them, which may have a field of dates. */
function listsIn(project: Project, sheets: PlainSheet[]): SampleList[] {
  const lists = sheets.flatMap(
    (sheet) => sampleListIn(project, sheets.length > 1 || isOfCoins(sheet) ? sheet : { ...sheet, name: '' }) ?? [],
  );
  if (lists.length === 0) throw new Problem(message('sample-import-columns'));
  const own = lists.filter(({ header }) => countNamed(project.attributes, header) < 2);
  return own.length > 0 ? own : lists;
}

function linesOf(project: Project, list: SampleList): { lines: Line[]; ambiguous: string[] } {
  const column = list.holds.indexOf('object');
  const labels = [...new Set(list.lines.map(({ texts }) => texts[column]))];
  const { sets, ambiguous } = objectsMeant(project, labels, [list.header[column].toLowerCase()]);
  const find = finderIn(sets);
  const lines = list.lines.map(({ number, texts }): Line => {
    const { details, unclear } = detailsOf(list, texts);
    const label = joined(applicable([list.name, message('sample-line', { number: String(number) })]), ', ');
    const text = applicable([
      texts[column],
      details.labCode,
      ...(unclear.length > 0 ? unclear : [details.date ?? texts[list.holds.indexOf('date')]]),
    ]).join(', ');
    const object = find(texts[column])?.id;
    return {
      name: message('labelled', { label, text }),
      details: { ...details, object },
      isUnclear: unclear.length > 0,
    };
  });
  return { lines, ambiguous };
}

function unreadIn(sheets: PlainSheet[], lists: SampleList[]): Phrase[] {
  const skipped = sheets.length > 1 ? sheets.filter(({ name }) => !lists.some((list) => list.name === name)) : [];
  const columns = lists.flatMap(({ header, holds }) =>
    header.filter((text, at) => text && (holds[at] ?? 'other') === 'other'),
  );
  const names = [...new Set([...skipped.map(({ name }) => name), ...columns])];
  return names.length > 0 ? [message('sample-unread-parts', { names: listed(names.map(quoted), 10) })] : [];
}

/** For each line, the sample that it is already. Two like coins are two samples, and a lab code outlasts a corrected date. */
function knownAs(samples: readonly Sample[], lines: SampleDetails[]): (Sample | undefined)[] {
  const known: (Sample | undefined)[] = lines.map(() => undefined);
  const keys = [
    ({ object, labCode = '', date }: SampleDetails) => JSON.stringify([object, labCode, date]),
    ({ object, labCode = '' }: SampleDetails) => (/\d/.test(labCode) ? JSON.stringify([object, labCode]) : ''),
  ];
  for (const keyOf of keys) {
    const taken = new Set(known);
    const free = groupBy(
      samples.filter((sample) => !taken.has(sample) && keyOf(sample)),
      keyOf,
    );
    lines.forEach((line, at) => (known[at] ??= free.get(keyOf(line))?.shift()));
  }
  return known;
}

/** What is wrong with the dates themselves is for `dateWarnings` to say. */
export function importSamples(project: Project, sheets: PlainSheet[]): SampleImport {
  const lists = listsIn(project, sheets);
  const read = lists.map((list) => linesOf(project, list));
  const fates = groupBy(
    read.flatMap(({ lines }) => lines),
    ({ details: { object, date } }) => (object === undefined ? 'unmatched' : date ? 'taken' : 'undated'),
  );
  const taken = fates.get('taken') ?? [];
  const [known, newId] = [
    knownAs(
      project.samples,
      taken.map(({ details }) => details),
    ),
    idSource(project),
  ];
  const samples = taken.map(({ details: { object = 0, ...details } }, at): Sample => ({
    ...(known[at] ?? { ...BLANK_SAMPLE, id: newId() }),
    ...details,
    object,
  }));
  const isChanged = (_: unknown, at: number): boolean => !!known[at] && !isDeepEqual(known[at], samples[at]);
  const added = samples.filter((_, at) => !known[at]);
  const names = (lines: Line[] = []): Message[] => lines.map(({ name }) => name);
  const changes = [
    { heading: message('sample-import-unmatched'), items: names(fates.get('unmatched')) },
    { heading: message('sample-import-undated'), items: names(fates.get('undated')) },
    { heading: message('sample-import-unclear'), items: names(taken.filter(({ isUnclear }) => isUnclear)) },
    { heading: message('sample-import-changed'), items: names(taken.filter(isChanged)) },
    { heading: message('decision-ignored-ambiguous'), items: read.flatMap(({ ambiguous }) => ambiguous) },
  ];
  const objects = new Set(samples.map(({ object }) => object)).size;
  const counts = message('sample-import-summary', {
    count: samples.length,
    objects,
    known: samples.length - added.length,
  });
  return {
    edit: {
      label: message('sample-edit-import'),
      commands: [update('samples', samples.filter(isChanged)), insert('samples', added, project.samples.length)],
    },
    added: added.length,
    summary: joined([counts, ...unreadIn(sheets, lists)]),
    changes: changes.filter(({ items }) => items.length > 0),
  };
}
