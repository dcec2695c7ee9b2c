// A cell that lists several finds: "Bowl, 2 x Pin; Bead (glass, blue)".
import { groupBy } from '../../core/math/arrays';
import { textAt, type Sheet } from './sheet';

/** "&" stands for its words too. */
const AND = / (?:and|und|et) /g;

/** Divides at the signs, but not inside brackets, nor at the comma of "1,5 cm". */
export function splitText(text: string, signs: string): string[] {
  const written = signs.includes('&') ? text.replace(AND, '&') : text;
  const parts = [''];
  let depth = 0;
  [...written].forEach((sign, at, all) => {
    if ('([（'.includes(sign)) depth++;
    else if (')]）'.includes(sign) && depth > 0) depth--;
    const decimal = sign === ',' && /^\d,\d+ ?[cm]?m\b/.test(all.slice(at - 1, at + 8).join(''));
    if (signs.includes(sign) && depth === 0 && !decimal) parts.push('');
    else parts[parts.length - 1] += sign;
  });
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** A cell's own lines always divide it. */
export function splitCell(sheet: Sheet, row: number, column: number, signs: string): string[] {
  const lines = sheet.traits.get(row, column)?.lines ?? [textAt(sheet, row, column)];
  return lines.flatMap((line) => splitText(line, signs));
}

const SURE_COUNTS = [
  /^(?<count>\d+) ?[x×] (?<name>.+)$/,
  /^(?<name>.+?) \(?[x×] ?(?<count>\d+)\)?$/,
  /^(?<name>.+?) \(?(?<count>\d+) ?[x×]\)?$/,
  /^(?<name>.+?) ?[:=] ?(?<count>\d+)$/,
];

/** These may be a type's own number, so they count only with a known name. */
const LIKELY_COUNTS = [/^(?<count>\d+) (?<name>\D.*)$/, /^(?<name>.+?) ?\((?<count>\d+)\)$/];

/** The names of types: the items as written, and what recurs with various numbers, unless one cell has it twice. */
export function knownNames(cells: string[][]): Set<string> {
  const stemOf = (item: string): string | undefined =>
    LIKELY_COUNTS.map((pattern) => pattern.exec(item)?.groups?.name).find(Boolean);
  const written = new Set(cells.flat());
  const twice = cells.some((items) => {
    const stems = items.flatMap((item) => stemOf(item) ?? []);
    return new Set(stems).size < stems.length;
  });
  const stems = twice ? [] : [...groupBy(written, stemOf)];
  const areCounts = stems.some(([stem, items]) => stem && items.length > 1);
  return areCounts ? new Set([...written, ...stems.flatMap(([stem]) => stem ?? [])]) : written;
}

/** "2 x Pin" as a name and a count. */
export function countedItem(item: string, known: Set<string>): { name: string; count: number } {
  for (const pattern of [...SURE_COUNTS, ...LIKELY_COUNTS]) {
    const groups = pattern.exec(item)?.groups;
    if (!groups) continue;
    const name = [groups.name.replace(/s$/, ''), groups.name.replace(/es$/, ''), groups.name].find((bare) =>
      known.has(bare),
    );
    if (name || SURE_COUNTS.includes(pattern)) return { name: name ?? groups.name, count: Number(groups.count) };
  }
  return { name: item, count: 1 };
}
