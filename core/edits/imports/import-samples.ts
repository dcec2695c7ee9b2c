// A list of dated samples, one a line.
import { eraOfHeading } from '../../dates/column';
import { joinedText } from '../../dates/field-pairs';
import { isNoDate } from '../../dates/words';
import { joined, message, type Message } from '../../language/message';
import { groupBy, indexOfLargest } from '../../math/arrays';
import { isDeepEqual } from '../../math/equal';
import type { PlainSheet } from '../../model/files/imported';
import type { Sample } from '../../model/knowledge/samples';
import { idSource, recordsOf, type Project } from '../../model/project';
import { cleanLabel, parseCell, parseNumber, unguardFormula } from '../../model/records/cell-text';
import { Problem } from '../../problem';
import { applicable } from '../../wording';
import { insert, update } from '../edit';
import { BLANK_SAMPLE, type SampleDetails } from '../knowledge/samples';
import type { Correction } from './correction';
import { HEADER_WITHIN, OBJECT_HEADING } from './headed-lines';
import { finderIn, objectsMeant } from './levels';
import { countNamed } from './match-rows';
import { curveIn, headingOf, methodIn, type Heading } from './sample-columns';

/** A sheet, as far as its headings are understood. */
interface List {
  header: string[];
  /** What each column holds. */
  holds: (Heading | 'object' | undefined)[];
  lines: { number: number; texts: string[] }[];
}

export interface SampleImport extends Correction {
  added: number;
  /** How many were added, changed, and there already. */
  summary: Message;
}

function listIn(project: Project, sheet: PlainSheet): List | null {
  const rows = sheet.rows.map((texts) => texts.map((text) => unguardFormula(cleanLabel(text))));
  const found = rows.slice(0, HEADER_WITHIN).map((texts) => {
    const headings = new Set(texts.flatMap((text) => headingOf(text) ?? []));
    const isHeader =
      headings.has('date') &&
      texts.filter(Boolean).length > 1 &&
      !texts.some((text) => /\d{3}/.test(text) && headingOf(text) === 'date' && !/1950|2000/.test(text));
    return isHeader ? headings.size : 0;
  });
  const row = indexOfLargest(found);
  if (!found[row]) return null;
  const [header, body] = [rows[row], rows.slice(row + 1)];
  const holds: List['holds'] = header.map(headingOf);
  const columnOf = (at: number): string[] => body.map((texts) => texts[at]);

  // Errors and running numbers may be the labels of numbered graves too, so a heading outweighs the matches.
  const objects = [...project.objects, ...recordsOf(project).objects];
  const claims = header.map((text, at) => {
    const isFree = !holds[at] || holds[at] === 'name' || holds[at] === 'other';
    const named = isFree ? countNamed(objects, columnOf(at)) : 0;
    const isHeaded = text.split(/[^\p{L}]+/u).some((word) => OBJECT_HEADING.test(word));
    return isFree && isHeaded ? (named > 0 ? named + body.length : 0.5) : named;
  });
  const labels = indexOfLargest(claims);
  if (!claims[labels]) return null;
  holds[labels] = 'object';

  for (const [at, heading] of holds.entries()) {
    const meant = heading === 'name' ? 'labCode' : columnOf(at).some(methodIn) ? 'method' : 'material';
    if (heading === 'name' || heading === 'kind') holds[at] = holds.includes(meant) ? undefined : meant;
    // A bare "±" belongs to the column before it.
    if (heading === 'error' && holds[at - 1] === 'deltaR' && holds.indexOf('error') < at) holds[at] = 'deltaRError';
  }
  const lines = body.map((texts, at) => ({ number: row + at + 2, texts }));
  return { header, holds, lines: lines.filter(({ texts }) => texts.some(Boolean) && !isDeepEqual(texts, header)) };
}

/** `undefined` if it is no number. "1,200" is left to the reading of dates, where it has its context. */
function numberIn(text: string): number | undefined {
  const bare = text.replace(/^(±|\+\/?-|\+)|(%|\p{L}+\.?)$|\s/gu, '').replace(/[−–]/, '-');
  return parseNumber(bare.replace(/(?<=^[1-9]\d?)[.,](?=\d{3}$)/, '').replace(',', '.'));
}

/** A sample keeps no heading, so a bare number is given the era or unit that its heading has. */
function completed(date: string, heading: string, { method, error }: SampleDetails): string {
  const era = eraOfHeading(heading);
  if (!era || /\p{L}/u.test(date.replace(' to ', ''))) return date;
  const isCalibrated = /(?<!un|non.)[ck]al/i.test(heading);
  const isAge = era === 'BP' || era === 'anyBP';
  if (isAge) return method === 'coin' || method === 'dendro' ? date : `${date} BP`;
  if (era === 'calBP') return `${date} ${/\bk(a|yr)/i.test(heading) ? 'ka' : 'cal BP'}`;
  // Under "Date (BP or AD)", a radiocarbon age is still one.
  if (method === 'radiocarbon' && (error || date.includes('±')) && !isCalibrated) return date;
  return era === 'AD' && /^[-−–]/.test(date) ? date : `${date} ${era}`;
}

/** Only what the list has a column for, and the cells that are not understood. */
function detailsOf({ header, holds, lines }: List, texts: string[]): { details: SampleDetails; unclear: string[] } {
  const filled = (heading: Heading): number[] =>
    [...holds.keys()].filter((at) => holds[at] === heading && !isNoDate(texts[at]));
  const details: SampleDetails = {};
  const unclear: string[] = [];
  const take = <Key extends keyof SampleDetails>(
    key: Key,
    read: (text: string, at: number) => SampleDetails[Key],
    heading = key as Heading,
  ): void => {
    if (!holds.includes(heading)) return;
    const [at] = heading === 'used' ? [holds.indexOf(heading)].filter((place) => texts[place]) : filled(heading);
    const value = at === undefined ? { ...BLANK_SAMPLE, object: 0 }[key] : read(texts[at], at);
    if (value === undefined) unclear.push(`${header[at]}: ${texts[at]}`);
    else details[key] = value;
  };
  const within = (number: number | undefined, least: number, most = Infinity): number | undefined =>
    number !== undefined && number >= least && number <= most ? number : undefined;
  const isTicked = (text: string): boolean | undefined => {
    const value = parseCell(text);
    return value === undefined || value === null ? undefined : value > 0;
  };

  take('labCode', (text) => text);
  take('material', (text) => text);
  take('method', (text) => methodIn(text) ?? undefined);
  take('curve', curveIn);
  take('error', (text, at) => {
    const error = within(numberIn(text), 0);
    return error === 0 ? null : error && error / (/\b2 ?(σ|s)/i.test(header[at]) ? 2 : 1);
  });
  take('deltaRError', (text) => within(numberIn(text), 0));
  take('deltaR', (text) => {
    const [offset, error] = text.split(/(?<=\d) ?(?:±|\+\/?-)/).map(numberIn);
    if (error !== undefined) details.deltaRError = Math.abs(error);
    return offset;
  });
  take('marineShare', (text, at) => {
    const isPercent = (each: string): boolean => !each.includes('%') && (numberIn(each) ?? 0) > 1;
    const scale = text.includes('%') || lines.some((line) => isPercent(line.texts[at])) ? 100 : 1;
    return within((numberIn(text) ?? NaN) / scale, 0, 1);
  });
  take('used', isTicked);
  take('used', (text) => !(isTicked(text) ?? true), 'unused');

  // The measured age counts, and not the years that it was calibrated to.
  const dates = filled('date');
  const at = dates.find((place) => ['BP', 'anyBP'].includes(eraOfHeading(header[place]) ?? '')) ?? dates.at(0);
  if (at === undefined) return { details, unclear };
  const implied = methodIn(details.material ?? '') ?? methodIn(header[at]);
  if (!details.method && implied && implied !== 'other') details.method = implied;
  const end = holds[at + 1] === 'to' && !isNoDate(texts[at + 1]) && !details.error ? texts[at + 1] : '';
  details.date = completed(end ? joinedText(texts[at], end, 'end') : texts[at], header[at], details);
  return { details: unclear.length > 0 ? { ...details, used: false } : details, unclear };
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

/** Every sheet that is such a list counts. What is wrong with the dates themselves is for `dateWarnings` to say. */
export function importSamples(project: Project, sheets: PlainSheet[]): SampleImport {
  const lists = sheets.flatMap((sheet) => {
    const list = listIn(project, sheet);
    return list ? [{ ...list, sheet: sheets.length > 1 ? sheet.name : '' }] : [];
  });
  if (lists.length === 0) throw new Problem(message('sample-import-columns'));
  const ambiguous: string[] = [];
  const lines = lists.flatMap((list) => {
    const column = list.holds.indexOf('object');
    const labels = [...new Set(list.lines.map(({ texts }) => texts[column]))];
    const meant = objectsMeant(project, labels, [list.header[column].toLowerCase()]);
    ambiguous.push(...meant.ambiguous);
    const find = finderIn(meant.sets);
    return list.lines.map(({ number, texts }) => {
      const { details, unclear } = detailsOf(list, texts);
      const line = joined(applicable([list.sheet, message('sample-line', { number: String(number) })]), ', ');
      const text = applicable([texts[column], details.labCode, ...(unclear.length > 0 ? unclear : [details.date])]);
      const name = message('labelled', { label: line, text: text.join(', ') });
      return { name, unclear, details: { ...details, object: find(texts[column])?.id } };
    });
  });
  const taken = lines.filter(({ details }) => details.object !== undefined && details.date);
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
  const [added, changed] = [samples.filter((_, at) => !known[at]), samples.filter(isChanged)];
  const names = (some: typeof lines): Message[] => some.map(({ name }) => name);
  const changes = [
    {
      heading: message('sample-import-unmatched'),
      items: names(lines.filter(({ details }) => details.object === undefined)),
    },
    {
      heading: message('sample-import-undated'),
      items: names(lines.filter(({ details }) => details.object !== undefined && !details.date)),
    },
    { heading: message('sample-import-unclear'), items: names(taken.filter(({ unclear }) => unclear.length > 0)) },
    { heading: message('sample-import-changed'), items: names(taken.filter(isChanged)) },
    { heading: message('decision-ignored-ambiguous'), items: ambiguous },
  ];
  return {
    edit: {
      label: message('sample-edit-import'),
      commands: [update('samples', changed), insert('samples', added, project.samples.length)],
    },
    added: added.length,
    summary: message('sample-import-summary', {
      count: samples.length,
      objects: new Set(samples.map(({ object }) => object)).size,
      known: samples.length - added.length,
    }),
    changes: changes.filter(({ items }) => items.length > 0),
  };
}
