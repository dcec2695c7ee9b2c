// The dates of attributes from a spreadsheet: a column of labels, and one or two of years.
import { spanOf } from '../../dates/calendar-date';
import { readColumn, type Column } from '../../dates/column';
import { isCalendar, projectEraOf } from '../../dates/eras';
import { joinedText, partnerOf } from '../../dates/field-pairs';
import { isNoDate } from '../../dates/words';
import { envelope, isClosed, type YearRange } from '../../dates/years';
import { message, type Message } from '../../language/message';
import type { Words } from '../../language/words';
import { groupBy } from '../../math/arrays';
import type { PlainSheet } from '../../model/files/imported';
import type { Era } from '../../model/knowledge/dating';
import { recordsOf, type Project } from '../../model/project';
import { parseNumber } from '../../model/records/cell-text';
import type { Attribute } from '../../model/records/table';
import { Problem } from '../../problem';
import { describeLoss } from '../../tabulation/losses';
import { applicable } from '../../wording';
import { ofRecords, type Edit } from '../edit';
import { changeEra, dateTypes, writtenOut } from '../knowledge/dating';
import { revised } from '../revision/revise';
import type { Correction } from './correction';
import { attributeLevels, firstOfEach, heirsOf, namedLines } from './levels';
import { RIVAL, countNamed, guessLayout, isHeaded, objectFinder, type JoinLayout } from './match-rows';

export interface TypeDatesImport {
  edit: Edit;
  dated: { attribute: Attribute; text: string; range: YearRange }[];
  /** How many of the analysis's attributes have dates by it, and how many of those only inherit them. */
  reached: number;
  inheriting: number;
  /** What the labels could also mean. */
  doubts: Message[];
  /** What cannot inherit. */
  losses: Message[];
  /** Nothing in the file says BC or AD, so it was guessed, or is still `unknown`. */
  bareNumbers: 'AD' | 'unknown' | null;
  changes: Correction['changes'];
}

/** The one column that holds the dates, or the two. */
function dateColumns(names: string[], rows: string[][], labels: number): number[] {
  const textsIn = (column: number): string[] => rows.map((row) => row[column]).filter((text) => !isNoDate(text));
  const mostly = (texts: string[], holds: (text: string) => boolean): boolean =>
    texts.length > 0 && texts.filter(holds).length >= texts.length / 2;
  const isReadable = (texts: string[]): boolean => {
    const { readings } = readColumn(texts, { heading: '', era: null, curve: null });
    return mostly(texts, (text) => readings.get(text)?.flaw !== 'unread');
  };
  const readable = [...names.keys()].filter((column) => column !== labels && isReadable(textsIn(column)));
  for (const column of readable) {
    const partner = partnerOf(names, column);
    if (partner?.holds === 'end') return [column, partner.index];
  }
  const worded = readable.filter((column) => mostly(textsIn(column), (text) => parseNumber(text) === undefined));
  const chosen = worded.length > 0 ? worded : readable;
  if (chosen.length === 1 || chosen.length === 2) return chosen;
  throw new Problem(
    message('join-date-columns', { cause: message(chosen.length === 0 ? 'join-no-dates' : 'join-several-dates') }),
  );
}

/** Years AD rise from the first to the last, and a falling range is not read as AD. */
function suitsAd(asWritten: Column, asAd: Column): boolean {
  const bare = [...asWritten.readings].filter(([, { flaw }]) => flaw === 'needsEra');
  const ranges = bare.map(([text]) => asAd.readings.get(text)?.years);
  return ranges.every(Boolean) && ranges.some((range) => range && isClosed(range) && range.from < range.to);
}

/**
 * The level that the heading names, or else the one with most matches. Others may fill in, unless they belong to another
 * column with some of the same labels: among numbered forms, 7 is never fabric 7.
 */
function attributesMeant(project: Project, layout: JoinLayout): { attributes: Attribute[]; doubt: Message | false } {
  const texts = layout.sheet.rows.slice(layout.header + 1).map((row) => row[layout.labels]);
  const levels = attributeLevels(project)
    .map((level) => {
      const matches = countNamed(level.attributes, texts);
      return { ...level, matches, isDeclared: matches > 0 && level.name !== '' && isHeaded(layout, level.name) };
    })
    .sort((a, b) => Number(b.isDeclared) - Number(a.isDeclared) || b.matches - a.matches);
  const [best] = levels;
  const labels = best.attributes.map(({ label }) => label);
  const clashing = levels.filter(({ name, attributes }) => name !== best.name && countNamed(attributes, labels) > 0);
  const rival = !best.isDeclared && clashing.find(({ matches }) => matches >= RIVAL * best.matches);
  return {
    attributes: firstOfEach(levels.filter((level) => !clashing.includes(level)).map(({ attributes }) => attributes)),
    doubt: rival ? message('level-dates-rival', { chosen: best.name, rival: rival.name }) : false,
  };
}

export function importTypeDates(
  project: Project,
  sheets: PlainSheet[],
  era: Era | null,
  words: Words,
): TypeDatesImport {
  const layout = guessLayout(namedLines(project).attributes, sheets, 'attributes');
  const { sheet, labels, header } = layout;
  const names = sheet.rows[header] ?? sheet.rows[0].map(() => '');
  const rows = sheet.rows.slice(header + 1).filter((row) => row[labels]);
  const columns = dateColumns(names, rows, labels);
  const { attributes, doubt } = attributesMeant(project, layout);
  const find = objectFinder(attributes);
  const lines = rows.map((row) => ({
    label: row[labels],
    attribute: find(row[labels]),
    text: columns.length === 2 ? joinedText(row[columns[0]], row[columns[1]], 'end') : row[columns[0]],
  }));
  const texts = lines.map(({ text }) => text);
  const context = { heading: columns.map((column) => names[column]).join(', '), era, curve: null };
  const asWritten = readColumn(texts, context);
  const unsettled = [...asWritten.readings.values()].some(({ flaw }) => flaw === 'needsEra') ? 'unknown' : null;
  const asAd = readColumn(texts, { ...context, era: 'AD' });
  const guessed = !era && suitsAd(asWritten, asAd);
  // The project's era serves, unless the ranges run against it.
  const projectEra = projectEraOf(project);
  const inProjectEra = readColumn(texts, { ...context, projectEra });
  const suits = [...inProjectEra.readings.values()].every(({ flaw }) => flaw !== 'needsEra' && flaw !== 'guessed');
  const isAnswered = !era && projectEra !== null && suits && (!guessed || projectEra === 'AD');
  const { readings } = isAnswered ? inProjectEra : guessed ? asAd : asWritten;

  // A type that is listed twice keeps all its years.
  const byAttribute = groupBy(lines, ({ attribute }) => attribute);
  const dated = [...byAttribute].flatMap(([attribute, own]) => {
    const ranges = own.flatMap(({ text }) => readings.get(text)?.years ?? []).map(spanOf);
    return attribute && ranges.length > 0
      ? [{ attribute, text: own.map(({ text }) => text).join('; '), range: envelope(ranges) }]
      : [];
  });
  const unread = lines.filter(({ attribute, text }) => attribute && readings.has(text) && !readings.get(text)?.years);
  const worded = lines.filter(({ attribute, text }) => attribute && readings.get(text)?.flaw === 'unknownWords');
  const changes = [
    {
      heading: message('join-dates-unread'),
      items: unread.map(({ label, text }) => message('labelled', { label, text })),
    },
    {
      heading: message('reading-type-dates-unknown-words'),
      items: worded.map(({ label, text }) => message('labelled', { label, text })),
    },
    {
      heading: message('join-dates-twice'),
      items: dated.filter(({ attribute }) => byAttribute.get(attribute)?.[1]).map(({ attribute }) => attribute.label),
    },
    {
      heading: message('join-dates-unmatched'),
      items: lines.filter(({ attribute }) => !attribute).map(({ label }) => label),
    },
  ];
  const { label, commands } = dateTypes(
    recordsOf(project),
    dated.map(({ attribute, range }) => [attribute.id, writtenOut(range, words)]),
  );
  const answer = isCalendar(era) && !projectEra ? changeEra(project, era).commands : [];
  const edit = ofRecords({ label, commands: [...commands, ...answer] });
  const [after, ids] = [revised(project, edit), new Set(dated.map(({ attribute }) => attribute.id))];
  const reached = heirsOf(after, 'attributes', ids).filter(
    ({ id }) => ids.has(id) || (id in after.typeDates && !(id in recordsOf(after).typeDates)),
  );
  const loss = after.derivation?.losses.find(({ code }) => code === 'type-dates');
  return {
    edit,
    dated,
    reached: reached.length,
    inheriting: reached.filter(({ id }) => !ids.has(id)).length,
    doubts: applicable([doubt]),
    losses: loss ? [describeLoss(after, loss)] : [],
    bareNumbers: isAnswered ? null : guessed ? 'AD' : unsettled,
    changes: changes.filter(({ items }) => items.length > 0),
  };
}
