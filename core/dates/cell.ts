// From the text of a cell to its dates, each with the notes beside it, in whichever language it is written.
import { OF_TEXTS, remembered } from '../remembered';
import { notesIn, type Notes } from './notes';
import { datesIn, type WrittenDate } from './parse';
import { withoutRemarks } from './remarks';
import { EACH_LANGUAGE, GERMAN_AND_FRENCH, type Languages } from './spellings/languages';
import { plain, withDateWords, withPlainSigns } from './words';

export interface Cell {
  dates: (WrittenDate & { notes: Notes })[];
  /** Just one of them holds: "450 or 400 BC". */
  alternatives: boolean;
  /** Of the remarks beside them, as they are written. */
  unknownWords: string[];
}

/** Outside brackets: a semicolon, a line break, a bar, or what stands between two ages. */
const PARTING = /(?:[;\n|]|(?<=±[^;]*)(?:, |\/| and )(?= *(?:[^\s±]+ +)?\d[\d.,]* ?±))(?![^([]*[)\]])/;

/** The parts that may each have notes of their own. One that has only notes belongs to its neighbour. */
function piecesOf(text: string): string[] {
  const pieces: string[] = [];
  const hasDate = (piece: string): boolean => /[\p{L}\d]/u.test(notesIn(piece).rest);
  for (const piece of withPlainSigns(text).split(PARTING)) {
    const last = pieces.at(-1);
    if (last === undefined || (hasDate(last) && hasDate(piece))) pieces.push(piece);
    else pieces[pieces.length - 1] = `${last} ${piece}`;
  }
  return pieces;
}

function readIn(languages: Languages, pieces: Notes[]): Cell | null {
  const cell: Cell = { dates: [], alternatives: false, unknownWords: [] };
  for (const notes of pieces) {
    const { rest, unknown } = withoutRemarks(notes.rest, (text) => withDateWords(text, languages));
    const read = datesIn(withDateWords(rest, languages));
    if (!read) return null;
    cell.dates.push(...read.dates.map((date) => ({ ...date, notes })));
    cell.alternatives ||= read.alternatives;
    cell.unknownWords.push(...unknown);
  }
  return cell;
}

function withUnclearEras(cell: Cell): Cell {
  for (const { terms } of cell.dates) for (const term of terms) term.era &&= 'unclear';
  return cell;
}

/** The languages that understand most of it must agree. "eKr" is BC in Finnish and AD in Swedish, so its era is unclear. */
function readInAny(pieces: Notes[]): Cell | null {
  const international = readIn(EACH_LANGUAGE[0], pieces);
  if (international?.unknownWords.length === 0) return international;
  const cells = EACH_LANGUAGE.flatMap((languages) => readIn(languages, pieces) ?? []);
  if (cells.length === 0) return readIn(GERMAN_AND_FRENCH, pieces);
  const fewest = Math.min(...cells.map(({ unknownWords }) => unknownWords.length));
  const best = cells.filter(({ unknownWords }) => unknownWords.length === fewest);
  const agreeBut = (...ignored: string[]): boolean =>
    new Set(
      best.map(({ dates }) => JSON.stringify(dates, (key, value: unknown) => (ignored.includes(key) ? 0 : value))),
    ).size === 1;
  if (agreeBut('notes')) return best[0];
  return agreeBut('notes', 'era', 'eraWords') ? withUnclearEras(best[0]) : null;
}

/** An era that is written once holds for all: "450–400 BC", "4500 ± 35; 4520 ± 30 BP". */
function shareEras(dates: WrittenDate[]): void {
  for (const { terms } of dates) for (const term of terms) term.era ??= terms.find(({ era }) => era)?.era ?? null;
  for (const { terms, error } of dates) {
    const alike = dates.filter((date) => (date.error === null) === (error === null));
    const eras = new Set(alike.flatMap((date) => date.terms.flatMap(({ era }) => era ?? [])));
    for (const term of terms) term.era ??= eras.size === 1 ? [...eras][0] : null;
  }
}

/** With no word to show the language, it may be "avanti Cristo" or "after Christ". */
const BARE_AC = /^\P{L}*AC\P{L}*$/u;

function parseAfresh(text: string): Cell | null {
  const cell = readInAny(piecesOf(text).map((piece) => notesIn(piece)));
  if (!cell) return null;
  if (BARE_AC.test(text)) withUnclearEras(cell);
  shareEras(cell.dates);
  const written = text.match(/[\p{L}\p{M}]+/gu) ?? [];
  return {
    dates: cell.dates,
    alternatives: cell.alternatives || text.includes('|'),
    unknownWords: [...new Set(cell.unknownWords)].map((word) => written.find((own) => plain(own) === word) ?? word),
  };
}

/** `null` if any date in it is not understood in full. */
export const parseCell = remembered(parseAfresh, OF_TEXTS);
