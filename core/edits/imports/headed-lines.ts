// The lines of a small file whose columns are known by their headings, or else by their order.
import type { PlainSheet } from '../../model/files/imported';
import { cleanLabel } from '../../model/records/cell-text';

/** A title or a few remarks may stand above the header. */
export const HEADER_WITHIN = 10;
/** The first two columns must be there, and a third holds reasons. */
const NEEDED = 2;

export function heading(alternatives: string): RegExp {
  return new RegExp(`^(${alternatives})[:.]?$`, 'iu');
}

export const OBJECT_HEADING = heading(
  'objects?|objekte?|objets?|graves?|grab|tombe|contexts?|kontext|contexte|us|unit|features?|befund|structure|site|pit|grube|fosse|layer|schicht|couche|su|se|locus|burial|sépulture',
);
export const ATTRIBUTE_HEADING = heading(
  'attributes?|attributs?|merkmale?|types?|typ|typen|fabric|ware|warenart|forme?|taxon|old( name| type)?|alt|ancien( nom)?',
);
const REASON_HEADING = heading('reasons?|why|grund|begründung|motifs?|raison|justification');

interface Header {
  sheet: PlainSheet;
  row: number;
  /** −1 for a heading that it lacks. */
  places: number[];
  found: number;
}

/** One heading alone could be a label too, such as the coin "As", and is then no header. */
function headerIn(sheets: PlainSheet[], headings: RegExp[], isLabel: (text: string) => boolean): Header | undefined {
  const headers = sheets.flatMap((sheet) => {
    const top = sheet.rows.slice(0, HEADER_WITHIN);
    const firstLine = top.findIndex((texts) => texts.some(isLabel));
    return top.flatMap((texts, row) => {
      const places = headings.map((pattern) => texts.findIndex((text) => pattern.test(cleanLabel(text))));
      const found = places.filter((place) => place >= 0).length;
      const isAboveLines = sheet === sheets[0] && (firstLine < 0 || row < firstLine);
      return found >= (isAboveLines ? 1 : NEEDED) ? [{ sheet, row, places, found }] : [];
    });
  });
  return headers.sort((a, b) => b.found - a.found)[0];
}

/** Each line's texts under the two headings, and its reason. `null` if the file has no two columns. */
export function headedLines(
  sheets: PlainSheet[],
  headings: [RegExp, RegExp],
  isLabel: (text: string) => boolean,
): string[][] | null {
  const header = headerIn(sheets, [...headings, REASON_HEADING], isLabel);
  const { sheet = sheets.at(0), row = -1, places = [-1, -1, -1] } = header ?? {};
  if (!sheet) return null;
  const rows = sheet.rows.slice(Math.max(0, row));
  const spare = [...rows[0].keys()].filter((column) => !places.includes(column) && rows.some((texts) => texts[column]));
  const columns = places.map((place, at) => (place < 0 && (at < NEEDED || !header) ? (spare.shift() ?? -1) : place));
  if (columns.slice(0, NEEDED).includes(-1)) return null;
  return sheet.rows
    .slice(row + 1)
    .map((texts) => columns.map((column) => cleanLabel(texts[column] ?? '')))
    .filter(([first, second]) => first || second);
}
