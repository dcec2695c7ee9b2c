// What one line of a list of samples says.
import { eraOfHeading } from '../../dates/column';
import { joinedText } from '../../dates/field-pairs';
import { methodIn, reservoirIn } from '../../dates/notes';
import { isNoDate } from '../../dates/words';
import { parseCell, parseNumber } from '../../model/records/cell-text';
import { remembered } from '../../remembered';
import type { SampleDetails } from '../knowledge/samples';
import type { Heading, SampleList } from './sample-columns';

/** `undefined` if it is no number. No offset or error has three decimals, so "1.200" is over a thousand. */
function numberIn(text: string): number | undefined {
  const bare = text.replace(/^(±|\+\/?-)|(%|y(ea)?rs?|a|jahre|ans)$|\s/gi, '').replace('–', '-');
  return parseNumber(bare, bare.includes('.') ? ',' : '.');
}

function within(number: number | undefined, least: number, most = Infinity): number | undefined {
  return number !== undefined && number >= least && number <= most ? number : undefined;
}

function isTicked(text: string): boolean | undefined {
  const value = parseCell(text);
  return value === undefined || value === null ? undefined : value > 0;
}

const isInPercent = remembered(({ lines }: SampleList, column: number): boolean =>
  lines.some(({ texts }) => !texts[column].includes('%') && (parseNumber(texts[column]) ?? 0) > 1),
);

/** Where some lines are ticked and none is crossed out, a blank is the lack of a tick. */
const hasOnlyTicks = remembered(({ lines, holds }: SampleList): boolean => {
  const marks = lines.map(({ texts }) => texts[holds.indexOf('used')]).filter(Boolean);
  return marks.length > 0 && marks.every(isTicked);
});

/** A ΔR of 0 or -99 is one, although no date would be. */
function isBlank(text: string, heading: Heading): boolean {
  return isNoDate(text) && (heading === 'date' || !/\d/.test(text));
}

const TERMINUS = /^(t\.? ?p\.? ?q\.?|terminus post quem)$/i;

/** A sample keeps no heading, so a bare number is given the era or unit that its heading has. */
function completed(date: string, heading: string, { method, error }: SampleDetails): string {
  const era = eraOfHeading(heading);
  if (!era || /\p{L}/u.test(date.replace(' to ', ''))) return date;
  const isCalibrated = /(?<!un|non.)[ck]al/i.test(heading);
  const isOfYears = method === 'coin' || method === 'dendro';
  // "14C age or date" and "Date (BP or AD)" stand over dates of several kinds.
  if (era === 'BP' || era === 'anyBP')
    return isOfYears || (era === 'BP' && method && method !== 'radiocarbon') ? date : `${date} BP`;
  if (era === 'calBP') return isOfYears ? date : `${date} ${/\bk(a|yr)/i.test(heading) ? 'ka' : 'cal BP'}`;
  const mayBeAge = method === 'radiocarbon' || /\bBP\b|14/.test(heading);
  if (!isOfYears && mayBeAge && (error || date.includes('±')) && (!isCalibrated || /\bBP\b/.test(heading))) return date;
  return era === 'AD' && /^[-−–]/.test(date) ? date : `${date} ${isCalibrated ? 'cal ' : ''}${era}`;
}

/** Only what is filled in, so that importing again keeps what the user has added; and the cells that are not understood. */
export function detailsOf(list: SampleList, texts: string[]): { details: SampleDetails; unclear: string[] } {
  const { header, holds } = list;
  const filled = (heading: Heading): number[] =>
    [...holds.keys()].filter(
      (at) => holds[at] === heading && (heading === 'used' ? texts[at] : !isBlank(texts[at], heading)),
    );
  const [details, unclear]: [SampleDetails, number[]] = [{}, []];
  const take = <Key extends Exclude<keyof SampleDetails, 'object'>>(
    key: Key,
    read: (text: string, at: number) => SampleDetails[Key],
    heading: Heading = key,
  ): void => {
    const at = filled(heading).at(0);
    if (at === undefined) return;
    const value = read(texts[at], at);
    if (value === undefined) unclear.push(at);
    else details[key] = value;
  };
  take('labCode', (text) => text);
  take('material', (text) => text);
  take('method', (text) => methodIn(text) ?? (TERMINUS.test(text) ? 'coin' : undefined));
  take('curve', (text) => reservoirIn(text) ?? undefined);
  take('error', (text, at) => {
    const error = within(/\bk(a|yr)/i.test(header.join(' ')) ? parseNumber(text.replace(',', '.')) : numberIn(text), 0);
    return error === 0 ? null : error && error / (/\b2 ?(σ|s(igma|d)?\b)/i.test(header[at]) ? 2 : 1);
  });
  take('deltaRError', (text) => within(numberIn(text), 0));
  take('deltaR', (text) => {
    const [offset, error] = text.split(/(?<=\d) ?(?:±|\+\/?-)/).map(numberIn);
    if (error !== undefined) details.deltaRError = Math.abs(error);
    return offset;
  });
  take('marineShare', (text, at) =>
    within((parseNumber(text) ?? NaN) / (text.includes('%') || isInPercent(list, at) ? 100 : 1), 0, 1),
  );
  if (hasOnlyTicks(list)) details.used = false;
  take('used', isTicked);
  take('used', (text) => !(isTicked(text) ?? true), 'unused');

  // The measured age counts, and not the years that it was calibrated to, nor the age of the dead.
  const dates = filled('date');
  const isMeasured = (place: number): boolean => ['BP', 'anyBP'].includes(eraOfHeading(header[place]) ?? '');
  const at = dates.find(isMeasured) ?? dates.find((place) => /\d{3}/.test(texts[place])) ?? dates.at(0);
  if (at !== undefined) {
    const implied = [details.material ?? '', header[at], list.name]
      .map(methodIn)
      .find((method) => method && method !== 'other');
    if (implied) details.method ??= implied;
    const end = holds[at + 1] === 'to' && !isNoDate(texts[at + 1]) && !details.error ? texts[at + 1] : '';
    details.date = completed(end ? joinedText(texts[at], end, 'end') : texts[at], header[at], details);
    // A line holds one sample, so a date by another method must not vanish.
    unclear.push(
      ...dates.filter((place) => place !== at && (methodIn(header[place]) ?? details.method) !== details.method),
    );
  }
  if (unclear.length > 0) details.used = false;
  return { details, unclear: unclear.map((place) => `${header[place]}: ${texts[place]}`) };
}
