import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { Problem } from '../../../core/problem';
import { quoted } from '../../../core/wording';

/** Likeliest first, which settles ties. */
const LEGACY_ENCODINGS = [
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'windows-1257',
  'iso-8859-2',
  'koi8-r',
  'gb18030',
  'big5',
  'shift_jis',
  'euc-kr',
  'macintosh',
  'cp850',
  'windows-1255',
  'windows-1256',
];

/** The accented letters of each language: a right guess rarely mixes two of these sets. */
const ALPHABETS = [
  'äöüß',
  'àâæçéèêëîïôœùûü',
  'áéíñóúü',
  'áàâãçéêíóôõú',
  'àèéìòù',
  'åäæöøé',
  'áðéíóúýþæö',
  'áäčďéěíĺľňóôŕřšťúůýž',
  'ąćęłńóśźż',
  'áéíóöőúüű',
  'ăâîşţșț',
  'čćđšž',
  'çğıöşüâi̇',
  'āčēģīķļņšūžąęėįų',
  'äõöüšž',
];

export interface Decoded {
  text: string;
  encoding: string;
  warning?: string;
}

function markedEncoding(bytes: Buffer): string | undefined {
  const head = bytes.subarray(0, 4).toString('hex');
  if (head === 'fffe0000' || head === '0000feff') return 'utf-32';
  if (head.startsWith('fffe')) return 'utf-16le';
  if (head.startsWith('feff')) return 'utf-16be';
  const zeros = [0, 0];
  const probe = bytes.subarray(0, 4096);
  probe.forEach((byte, at) => (zeros[at % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > probe.length / 10 && zeros[0] < zeros[1] / 5) return 'utf-16le';
  if (zeros[0] > probe.length / 10 && zeros[1] < zeros[0] / 5) return 'utf-16be';
  return undefined;
}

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
    2 * count(/\p{Script=Latin}(?!\p{Script=Latin})\p{L}|(?!\p{Script=Latin})\p{L}\p{Script=Latin}/gu) +
    2 * count(/\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}\p{Lu}/gu) +
    2 * count(/(?:(?![a-zA-Z])\p{Script=Latin}){3}/gu) +
    foreign / 2
  );
}

function guessLegacy(bytes: Buffer): Decoded {
  // Only the words with non-ASCII bytes tell anything, and they may be few among many lines.
  const fields = bytes.toString('latin1').match(/[^\n\r\t,;"]+/g) ?? [];
  const telling = [...new Set(fields.filter((field) => /[\x80-\xff]/.test(field)))].slice(0, 500);
  const sample = Buffer.from(telling.join(' '), 'latin1');
  const confidence = new Map(
    analyse(Buffer.concat([sample, sample, sample])).map((match) => [match.name.toLowerCase(), match.confidence]),
  );
  const scoreOf = (encoding: string, rank: number): number => {
    const text = iconv.decode(sample, encoding);
    // chardet knows letter frequencies, which tell scripts apart; between Latin pages it needs more text than labels give.
    const hint = /(?!\p{Script=Latin})\p{L}/u.test(text) ? (confidence.get(encoding) ?? 0) / 100 : 0.5;
    return oddities(text) - hint + rank / 1000;
  };
  const [{ encoding }] = LEGACY_ENCODINGS.map((name, rank) => ({ encoding: name, score: scoreOf(name, rank) })).sort(
    (a, b) => a.score - b.score,
  );
  const examples = telling
    .slice(0, 3)
    .map((field) => quoted(iconv.decode(Buffer.from(field.slice(0, 60), 'latin1'), encoding).trim()));
  return {
    text: iconv.decode(bytes, encoding),
    encoding,
    warning: `The file is not UTF-8, so its encoding was guessed as ${encoding}, which gives ${examples.join(', ')}. If that looks wrong, choose another encoding.`,
  };
}

export function decodeText(bytes: Buffer, chosen?: string): Decoded {
  if (chosen !== undefined && !iconv.encodingExists(chosen)) {
    throw new Problem(`${quoted(chosen)} is not a known encoding. Try utf-8, utf-16le, windows-1252 or windows-1250.`);
  }
  const known = chosen ?? markedEncoding(bytes);
  if (known) return { text: iconv.decode(bytes, known), encoding: known };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8' };
  } catch {
    const text = new TextDecoder().decode(bytes);
    const [broken, sound] = [text.match(/\ufffd/g)?.length ?? 0, text.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0];
    if (sound < 2 * broken) return guessLegacy(bytes);
    const line = text.slice(0, text.indexOf('\ufffd')).split(/\r\n?|\n/).length;
    return {
      text,
      encoding: 'utf-8',
      warning: `The file is UTF-8, but line ${line} holds a broken character, shown as \ufffd. Correct that label.`,
    };
  }
}
