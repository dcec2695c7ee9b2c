// The many ways to word centuries and their parts, brought to one: "LATE 2 CENTURY BC TO 1 HALF 1 CENTURY AD".

const UNIT = '(?:CENTURY|MILLENNIUM)';
const PART = String.raw`(?:EARLY|MID|LATE|(?:\d|LAST) (?:HALF|THIRD|QUARTER))`;
const JOIN = '(?:[-/,&]|TO|AND|OR)';

const REWRITES = Object.entries({
  // "siglos II–III", "C2nd"
  [String.raw`(${UNIT}) (\d\d?(?: NTH)? ?(?:${JOIN} ?\d\d?(?: NTH)?)?)(?!\d)`]: '$2 $1 ',
  // "prima metà", but "metà"
  [String.raw`(?<=(?:\d|NTH|LAST) )CENTRE`]: 'HALF',
  CENTRE: 'MID',
  // "I sec. a.C. – I d.C."
  [`(?<=(${UNIT}).*)NTH(?= (?:BC|AD))`]: '$1',
  [`NTH(?= (?:BC|AD).*(${UNIT}))`]: '$1',
  'NTH(?= (?:BC|AD))': 'CENTURY',
  NTH: '',
  // "last third", "terzo quarto"
  [String.raw`(\d|LAST) 3 (?=\d)`]: '$1 THIRD ',
  [String.raw`(\d|LAST) 4 (?=\d)`]: '$1 QUARTER ',
  // "1st century BC/AD"
  [`(?<=^ ?1 )(${UNIT}) BC ?[-/] ?AD ?$`]: '$1 BC TO 1 $1 AD',
  // "1100-/1200-tallet", "13e-eeuws"
  [String.raw`-(?=/| ?${UNIT})`]: ' ',
  // "6th century, early"
  [`^([^,;/-]*(?:CENTURY|DECADE)[^,;/-]*?),? ?(${PART})( (?:BC|AD))? ?$`]: '$2 $1$3',
  [String.raw`TURN (\d+(?: ${UNIT})?(?: BC| AD)?) ?${JOIN} ?(?=\d)`]: 'LATE $1 TO EARLY ',
  // "3rd or 4th century"
  [String.raw`(?<=^ ?(?:(?:ABOUT|AFTER|BEFORE) )?(?:${PART} ?)?(?:\d\d? ?)?)(?:OR|AND|[,&])(?=.*${UNIT})`]: 'TO',
}).map(([source, by]) => [new RegExp(source, 'g'), by] as const);

export function withPlainCenturies(reduced: string): string {
  return REWRITES.reduce((text, [pattern, by]) => text.replace(pattern, by).replace(/ +/g, ' '), reduced);
}
