// Which code page a text is in, going by how much its words look like those of any language.
import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { joined, message, quoted } from '../../../core/language/message';
import type { Remarks } from '../../../core/model/files/imported';
import { raise, remedy } from '../remarks';

/** Likeliest first, which settles ties. */
const LEGACY_ENCODINGS =
  `windows-1252 windows-1250 windows-1251 windows-1253 windows-1254 windows-1257 iso-8859-2 koi8-r
  gb18030 big5 shift_jis euc-kr euc-jp macintosh cp850 windows-1255 windows-1256`.split(/\s+/);

/** The accented letters of each language: a right guess rarely mixes two of these sets. */
const ALPHABETS = `äöüß àâæçéèêëîïôœùûü áéíñóúü áàâãçéêíóôõú àèéìòù åäæöøé áðéíóúýþæö
  áäčďéěíĺľňóôŕřšťúůýž ąćęłńóśźż áéíóöőúüű ăâîşţșț čćđšž çğıöşüâi̇ āčēģīķļņšūžąęėįų äõöüšž`.split(/\s+/);

/** Each East Asian code page keeps its everyday characters in one range of two-byte codes. */
const EVERYDAY: Record<string, RegExp> = {
  gb18030: /[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]/,
  big5: /[\xa1\xa2\xa4-\xc6][^]/,
  shift_jis: /[\x81-\x83\x88-\x98][^]/,
  'euc-kr': /[\xa1-\xa3\xb0-\xc8][\xa1-\xfe]/,
  'euc-jp': /[\xa1-\xa5\xb0-\xcf][\xa1-\xfe]/,
};

/** Encodings that score this near to the best are offered too. */
const CLOSE_SCORE = 2;
const MOST_RIVALS = 2;

/** Enough words to judge by, and enough of them, and of each, to show. */
const PROBED_FIELDS = 500;
const SHOWN_FIELDS = 3;
const SHOWN_BYTES = 60;

/** chardet knows letter frequencies, which tell scripts apart. Between Latin pages it needs more text than labels give. */
const LATIN_CONFIDENCE = 0.5;

/** Small enough that the order of `LEGACY_ENCODINGS` settles nothing but ties. */
const COST_OF_RANK = 1 / 1000;

/** Counts what real words seldom show and a wrong code page does. */
function oddities(text: string): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const accented = text.toLowerCase().match(/(?![a-z])\p{Script=Latin}/gu) ?? [];
  const foreign = Math.min(
    ...ALPHABETS.map((alphabet) => accented.filter((letter) => !alphabet.includes(letter)).length),
  );
  return (
    5 * count(/[\ufffd\u0080-\u009f\ue000-\uf8ff\u2500-\u259f]/g) +
    2 * count(/\p{L}(?![\s -~’–])[^\p{L}\p{M}]\p{L}/gu) +
    count(/(?![\s -~„“”‘’–—°×½²µ§«»…€±•、。（）])[^\p{L}\p{M}]/gu) +
    count(/[\uff61-\uff9f]/g) +
    2 * count(/\p{Script=Latin}(?![\u0300-\u036f])\p{M}/gu) +
    2 * count(/\p{Script=Latin}(?!\p{Script=Latin})\p{L}|(?!\p{Script=Latin})\p{L}\p{Script=Latin}/gu) +
    2 * count(/\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}\p{Lu}/gu) +
    2 * count(/(?:(?![a-zA-Z])\p{Script=Latin}){3}/gu) +
    foreign / 2
  );
}

/** Any two bytes are some character in these code pages, but a wrong one gives rare characters. */
function rarities(text: string, encoding: string): number {
  if (!(encoding in EVERYDAY)) return 0;
  const codes = EVERYDAY[encoding];
  const letters = [...new Set(text.match(/[\p{Script=Han}\p{Script=Hangul}]/gu))];
  const rare = letters.filter((letter) => !codes.test(iconv.encode(letter, encoding).toString('latin1')));
  // Korean words seldom end a syllable in a double consonant or an aspirate; Chinese read as Korean often does.
  const oddSyllables = text
    .normalize('NFD')
    .match(/[\u11a9\u11aa\u11ac-\u11ae\u11b0-\u11b6\u11b9\u11bb\u11bd-\u11c2]/g);
  // Two in five Big5 characters end in an ASCII byte, which never happens in the mainland's everyday ones.
  const unlikeBig5 = encoding === 'big5' && letters.every((letter) => iconv.encode(letter, encoding)[1] > 0x7f);
  return (rare.length + (oddSyllables?.length ?? 0) + (unlikeBig5 ? letters.length / 3 : 0)) / 2;
}

export function guessLegacy(bytes: Buffer, remarks: Remarks): string {
  // Only the words with non-ASCII bytes tell anything, and they may be few among many lines.
  const fields = bytes.toString('latin1').match(/[^\n\r\t,;"<>]+/g) ?? [];
  const telling = [...new Set(fields.filter((field) => /[\x80-\xff]/.test(field)))].slice(0, PROBED_FIELDS);
  const sample = Buffer.from(telling.join(' '), 'latin1');
  const confidence = new Map(
    analyse(Buffer.concat([sample, sample, sample])).map((match) => [match.name.toLowerCase(), match.confidence]),
  );
  const guesses = LEGACY_ENCODINGS.map((encoding, rank) => {
    const text = iconv.decode(sample, encoding);
    const isLatin = !/(?!\p{Script=Latin})\p{L}/u.test(text);
    const hint = isLatin ? LATIN_CONFIDENCE : (confidence.get(encoding) ?? 0) / 100;
    return { encoding, text, score: oddities(text) + rarities(text, encoding) - hint + rank * COST_OF_RANK };
  }).sort((a, b) => a.score - b.score);
  const [best] = guesses;
  const spelled = (encoding: string): string[] =>
    telling.map((field) => iconv.decode(Buffer.from(field.slice(0, SHOWN_BYTES), 'latin1'), encoding).trim());
  const words = spelled(best.encoding);
  const rivals = guesses
    .filter(
      ({ text, score }, at) =>
        score < best.score + CLOSE_SCORE && guesses.findIndex((other) => other.text === text) === at,
    )
    .slice(1, 1 + MOST_RIVALS)
    .map(({ encoding }) => {
      const differing = spelled(encoding).find((word, at) => word !== words[at]) ?? '';
      return remedy(message('import-use-encoding', { encoding, example: differing }), { encoding });
    });
  const examples = joined(words.slice(0, SHOWN_FIELDS).map(quoted), ', ');
  raise(remarks, message('import-encoding-guessed', { encoding: best.encoding, examples }), ...rivals);
  return best.encoding;
}
