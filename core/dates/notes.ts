// What the words beside a date say of its kind: the method, the material, the curve, ΔR and the lab code.
import type { Sample } from '../model/knowledge/samples';
import { OF_TEXTS, remembered } from '../remembered';
import { NOTE_WORDS, SPELLINGS, wordReplacer, type NoteWord } from './spellings/languages';
import { nameWords, plain, withPlainSigns } from './words';

export type Method = NonNullable<Sample['method']>;

export interface Notes extends Pick<Sample, 'labCode' | 'deltaR' | 'deltaRError' | 'marineShare'> {
  words: ReadonlySet<NoteWord>;
  /** The year from which an age is counted back. */
  datum: number | null;
  /** The text without all that, made `plain`. */
  rest: string;
}

const RADIOCARBON_LABS = [
  'AA AAR ANU Beta Bln BM BRAMS CAMS CIRCE CNA Col COL CRL CSIC D-AMS DeA DSH Erl ETH FTMC Gd GdA Gif GifA GrA GrM GrN GU',
  'GX HAR Hd Hel Hela Hv ICEN IRPA KI Ki KIA KN LTL Lu LuS Ly Lyon MAMS MKL NZA OS OxA Poz PSUAMS RICH Sac SacA SUERC',
  'TRa TUa Ua UB UBA UCIAMS UGAMS UtC VERA Wk',
].flatMap((line) => line.split(' '));
/** "Poz-101", "OxA-X-2345-6", "KIA12345". */
const KNOWN_CODE = String.raw`(?:${RADIOCARBON_LABS.join('|')})(?:-\p{L}{1,3})?[- ]?\d+(?:[-.]\d+)*\p{L}?(?!\d| ?±)`;
const RADIOCARBON_CODE = new RegExp(String.raw`(?<!\p{L})${KNOWN_CODE}:?`, 'gu');
/** That of any other laboratory is known only beside an error. With a space in it, it must stand right before the age. */
const ANY_CODE =
  /(?<![\p{L}\d±])(?!(?:cal|bp|bc|ad|ca|um|post|[δd]r|deltar|marine|intcal|shcal)(?!\p{L}))\p{L}{2,8}(?:-\p{L}{1,3})?(?:-\d+(?:[-.]\d+)*\p{L}?|\d{3,}\p{L}?| \d+(?=[:,]? +\d+ ?±))(?!\d| ?±):?/giu;

const DELTA_R =
  /(?<![a-z])(?:[δ∆d]|delta)[ -]?r *[=:]? *([-+]?) ?(\d+(?:\.\d+)?)(?: *± *(\d+(?:\.\d+)?))?(?: (?:14c )?y(?:ea)?rs?)?/;
const SHARE = /(\d+(?:[.,]\d+)?) ?% ?marin[a-z]*(?: diet)?|marin[a-z]*(?: diet| share)?[ :=]*(\d+(?:[.,]\d+)?) ?%/;
const DATUM =
  /b2k|(?<=(?:±|\d ?ka).*)(?:before|datum|vor|avant)[ :=]*(?:ad )?(19[5-9]\d|20\d\d)(?!\d)(?: ?(?:ad|ce)\b)?/;
const B2K = 2000;

const withNoteWords = wordReplacer(NOTE_WORDS, (word) => SPELLINGS.map(({ notes }) => notes[word]));

function readNotes(written: string): Notes {
  // By an old British habit, "2550 ± 35 bc" in small letters is not calibrated.
  let rest = withPlainSigns(written).replace(/(?<=± ?\d+ ?)(bc|ad)\b/g, ' uncal $&');
  const take = (pattern: RegExp): string[] => {
    const found = rest.match(pattern) ?? [];
    rest = rest.replace(pattern, ' ');
    return found;
  };
  const [labCode = ''] = [...take(RADIOCARBON_CODE), ...(rest.includes('±') ? take(ANY_CODE) : [])];
  rest = plain(rest);
  const [, sign, offset, offsetError] = take(DELTA_R);
  const [, shareBefore, share = shareBefore] = take(SHARE);
  const [hasDatum, datum = B2K] = take(DATUM);
  const words = new Set<NoteWord>();
  rest = withNoteWords(rest, (word) => (words.add(word), '¤'));
  return {
    words,
    labCode: labCode.replace(/:$/, ''),
    deltaR: offset ? Number(sign + offset) : null,
    deltaRError: offsetError ? Number(offsetError) : null,
    marineShare: share ? Math.min(1, Number(share.replace(',', '.')) / 100) : null,
    datum: hasDatum ? Number(datum) : null,
    // What joins two such words goes with them: "Herbst/Winter 1553".
    rest: rest.replace(/¤(?: ?[-/] ?¤)*/g, ' ').replace(/ +/g, ' '),
  };
}

export const notesIn = remembered(readNotes, OF_TEXTS);

export function isRadiocarbonCode(labCode: string): boolean {
  return labCode.search(RADIOCARBON_CODE) === 0;
}

export function methodsIn({ words }: Notes): Method[] {
  return (['luminescence', 'other', 'coin', 'dendro'] as const).filter((method) => words.has(method));
}

/** The one method that a text names, such as "14C", "OSL" or "Münze". `other` is one that gives calendar years. */
export const methodIn = remembered((text: string): Method | null => {
  const methods = methodsIn(notesIn(text));
  if (/RADIOCARBON/.test(nameWords(text))) methods.push('radiocarbon');
  if (/^(other|andere|sonstige|autre|histori(cal|sch|que))s?$/i.test(text.trim())) methods.push('other');
  return methods.length === 1 ? methods[0] : null;
}, OF_TEXTS);

export function curveNamed(words: Notes['words']): Sample['curve'] {
  if (words.has('mixed') || (words.has('marine') && words.has('terrestrial'))) return 'mixed';
  return (['marine', 'terrestrial'] as const).find((curve) => words.has(curve)) ?? null;
}

/** The curve that a text names, such as "Marine20" or "terrestrisch". */
export function reservoirIn(text: string): Sample['curve'] {
  return curveNamed(notesIn(text).words);
}
