// English, German and French date words, reduced to one small vocabulary in capitals.

/** Whole words only. Digits may touch them, as in "450BC". */
const words = (alternatives: string): RegExp => new RegExp(`(?<![a-zA-Z])(?:${alternatives})(?![a-zA-Z])`, 'g');

const CHRIST = String.raw`chr(?:ist(?:us|o|i geburt))?|j[ -]*c|jesus[ -]christ`;
const COMMON_ERA = String.raw`u ?z|d ?z|unserer zeit(?:rechnung)?|notre ere|n ?e`;

/** In the order in which they must be tried: "vor Christus" before "vor". */
const PHRASES: [RegExp, string][] = [
  [words(String.raw`(?:v|vor|av|avt|avant) *(?:${CHRIST}|${COMMON_ERA})|b ?c(?: ?e)?|aec`), 'BC'],
  [words(String.raw`(?:n|nach|ap|apr|apres|de) *(?:${CHRIST}|${COMMON_ERA})|a ?d|c ?e|u ?z|ec`), 'AD'],
  // The short "450 v." and "120 ap.", at the end of a date
  [words(String.raw`(?<=(?:\d|jh| s|siecle) *)(?:v|av)(?= *(?:[-/]|bis|a |$))`), 'BC'],
  [words(String.raw`(?<=(?:\d|jh| s|siecle) *)(?:n|ap|apr)(?= *$)`), 'AD'],
  [words('christi geburt|zeitenwende'), '1 AD'],
  [
    words(
      'or later|onwards?|oder (?:spater|junger)|ou (?:apres|plus tard)|um ?/ ?nach|(?:kurz|bald) nach|(?:shortly|soon) after|peu apres',
    ),
    'AFTER',
  ],
  [
    words('or earlier|oder (?:fruher|alter)|ou (?:avant|plus tot)|um ?/ ?vor|kurz vor|shortly before|peu avant'),
    'BEFORE',
  ],
  // A., M. and E. 13. Jh.
  [words(String.raw`a(?= \d\d? jh)`), 'EARLY'],
  [words(String.raw`m(?= \d\d? jh)`), 'MID'],
  [words(String.raw`e(?= \d\d? jh)`), 'LATE'],
  [words('wende|tournant'), 'TURN'],
  [words('(?:cal ?)?k ?bp'), 'KA'],
  [words('b ?p|before present|v ?h|vor heute|avant le present'), 'BP'],
  [words('un-?cal(?:ibrated)?|unkal(?:ibriert)?|non[ -]cal(?:ibres?)?'), 'UNCAL'],
  [words(String.raw`(?<!\d)14c|c-?14(?!\d)|rcy|radiocarbone?|radiokarbon`), 'RADIOCARBON'],
  [words('[ck]al|calibrated|kalibriert|calibres?'), 'CAL'],
  [words('ka|kyrs?|kya'), 'KA'],
  [words('t ?p ?q|terminus post quem|not before|no earlier than|nicht vor|pas avant|a partir d[eu]'), 'AFTER'],
  [words('t ?a ?q|terminus ante quem|not after|no later than|nicht nach|pas apres'), 'BEFORE'],
  [words('after|post-?|nach|ab|fruhestens|apres|coins?|munzen?|schlussmunze|monnaies?'), 'AFTER'],
  [words('before|ante|pre-?|vor|spatestens|avant'), 'BEFORE'],
  [words('century|centuries|cent|jh|jhs|jhd|jhdt|jahrh|jahrhundert(?:e?s)?|siecles?'), 'CENTURY'],
  [words('millenn?ium|millennia|mill|jt|jts|jtsd|jahrtausends?|millenaires?'), 'MILLENNIUM'],
  [words('half|halfte|h|moitie'), 'HALF'],
  [words('drittel|tiers'), 'THIRD'],
  [words('quarter|viertel|quart'), 'QUARTER'],
  [words('early|beginning|start|anfang|anf|beginn|fruhe?[nrs]?|debut'), 'EARLY'],
  [words('mid|middle|mitte|mittlere[ns]|milieu'), 'MID'],
  [words('late|end|ende|spate?[nrs]?|fin'), 'LATE'],
  [words('last|letzte[nrs]?|dernier|derniere'), 'LAST'],
  [words('ca|circa|approx|about|around|um|etwa|gegen|vers|^v(?= ?\\d{2})|env|environ'), 'ABOUT'],
  [words('between|zwischen|entre'), 'BETWEEN'],
  [words('to|until|till|bis|(?<=. )au?(?= )'), 'TO'],
  [words('from|since|seit|depuis'), 'FROM'],
  [words('and|und|et'), 'AND'],
  [words('or|oder|ou'), 'OR'],
  [
    words('von|the|of|in|des|der|dem|im|du|de|le|la|years?|yrs?|jahre?n?|ans?|courant|dendro|(?<=\\d{3} ?)d|osl|tl'),
    '',
  ],
];

/** Letters and signs that mean something only beside a number. They are tried after the phrases. */
const SIGNS: [RegExp, string][] = [
  // 1250s, années 1250
  [/(?<=\d{2}0)'?(s|er)(?![a-z])/g, 'DECADE'],
  [/annees (\d+0)/g, '$1 DECADE'],
  // AD 120+
  [/(?<=\d)\+(?= *(AD|BC)? *$)|(?<=(AD|BC) *)\+ *$/g, 'AFTER'],
  // 13thC, 4th c., IIIe s.
  [/(?<=\d(st|nd|rd|th))c(?![a-z])/g, 'CENTURY'],
  [/(?<=(\d|[ivx]|\d(st|nd|rd|th)|[\divx](e|er|eme)|[a-z]{3}) +)[cs](?![a-z])(?! *\d)/g, 'CENTURY'],
  // c. 1250, but C4 BC
  [/(?<![a-z])c(?= +-?\d| *\d{3}| +[A-Z])|[~≈?]/g, 'ABOUT'],
  [/(?<![a-z])c(\d{1,2})(?!\d)(?= *(BC|AD))/g, '$1 CENTURY'],
  [/\|/g, 'OR'],
  [/[>≥]=?/g, 'AFTER'],
  [/[<≤]=?/g, 'BEFORE'],
];

const ORDINALS = [
  'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth',
  'erste zweite dritte vierte funfte sechste siebte achte neunte zehnte elfte zwolfte',
  'premier deuxieme troisieme quatrieme cinquieme sixieme septieme huitieme neuvieme dixieme onzieme douzieme',
].map((list) => list.split(' '));

function spelledOrdinal(word: string): number {
  const stems = [word, word.slice(0, -1)];
  return 1 + Math.max(...ORDINALS.map((list) => list.findIndex((ordinal) => stems.includes(ordinal))));
}

function romanValue(numeral: string): number {
  const digits = [...numeral].map((letter) => ({ i: 1, v: 5, x: 10 })[letter] ?? 0);
  return digits.reduce((total, digit, at) => total + (digit < digits[at + 1] ? -digit : digit), 0);
}

/** Lower case without accents, with one kind of dash and of plus-minus. Full stops stay only inside numbers. */
function plain(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[‐-―−]/g, '-')
    .replace(/\+ ?\/? ?-/g, '±')
    .replace(/\.{2,}/g, '-')
    .replace(/(?<!\d)\.|\.(?!\d)|_/g, ' ')
    .replace(/(un)?cal(?=bc|ad|bp|ce)/g, '$& ')
    .replace(/\s+/g, ' ');
}

/** "4th", "IVe" and "fourth" become 4. Only a text that speaks of centuries has them: elsewhere "IV" is a phase. */
function withOrdinals(text: string): string {
  return text
    .replace(/(\d) ?(st|nd|rd|th|e|er|ere|re|eme|nde|te[nrs]?)(?![a-zA-Z])/g, '$1 ')
    .replace(/(?<![a-zA-Z])([ivx]+) ?(e|er|eme|th)?(?![a-zA-Z])/g, (_, numeral: string) => ` ${romanValue(numeral)} `)
    .replace(/[a-z]+/g, (word) => String(spelledOrdinal(word) || word))
    .replace(/(\d|LAST) +3 +(?=\d+ *(CENTURY|MILLENNIUM))/g, '$1 THIRD ');
}

/** The text with every date word that it holds in capitals. */
export function withDateWords(text: string): string {
  // By an old British habit, "2550 ± 35 bc" in small letters is not calibrated.
  let reduced = plain(text.replace(/(?<=(±|\+\/?-) ?\d+ ?)(bc|ad)\b/g, ' uncal $&'));
  for (const [pattern, word] of [...PHRASES, ...SIGNS]) reduced = reduced.replace(pattern, ` ${word} `);
  return /CENTURY|MILLENNIUM/.test(reduced) ? withOrdinals(reduced) : reduced;
}

const NO_DATE =
  /^([-?/ ]*|n ?\/? ?[ad]|#n\/?[av]|nan|null|none|<na>|un|unk|unknown|undated|no date|not dated|indet|indeterminate|unphased|unsure|unclear|unbek|unbekannt|undatiert|unbestimmt|unklar|ohne|keine?|k ?a|o ?j|inconnue?|indeterminee?|non datee?|s ?d|\(missing\))$/;

/** Says that there is no date, as "NA" and "undatiert" do. */
export function isNoDate(text: string): boolean {
  return NO_DATE.test(plain(text).trim());
}

/** Stands between dates of which any may hold, in every language. */
export const EITHER = ' | ';
