import { parseCell } from '../../../core/model/cell-text';
import { listed, quoted } from '../../../core/wording';
import { sampled, textAt, type Sheet, type UsedLines } from '../sheet';

const TICKS = ['✓', '✔', '√', '☑', '✅'];

/** Signs that mean "absent" only beside their opposite. Most do so only in a table that has no other way to say it. */
const OPPOSITES: { present: string[]; absent: string[]; always?: boolean }[] = [
  { present: TICKS, absent: ['✗', '✘', '✕', '❌'], always: true },
  { present: TICKS, absent: ['x', '×'] },
  { present: ['x', '×', '+', '●', '•', '■'], absent: ['o', '○', '◯', '□'] },
  { present: ['p'], absent: ['a'] },
];

/** The sheet with what its own habits say about its marks. */
export function withOwnMarks(sheet: Sheet, { rows, columns }: UsedLines, warnings: string[]): Sheet {
  const [body, valued] = [sampled(rows.slice(1), 300), sampled(columns.slice(1), 300)];
  const seen = new Map<string, { cells: number; columns: Set<number> }>();
  for (const row of body) {
    for (const column of valued) {
      const text = textAt(sheet, row, column).toLowerCase();
      const tally = seen.get(text) ?? { cells: 0, columns: new Set() };
      seen.set(text, { cells: tally.cells + 1, columns: tally.columns.add(column) });
    }
  }
  const cellsWith = (texts: string[]): number => texts.reduce((cells, text) => cells + (seen.get(text)?.cells ?? 0), 0);
  const plainAbsences = cellsWith([...seen.keys()].filter((text) => parseCell(text) === 0));

  const marks = new Map<string, number>();
  for (const { present, absent, always } of OPPOSITES) {
    const used = absent.filter((text) => seen.has(text));
    const widespread = valued.length > 1 && cellsWith([...present, ...absent]) > (body.length * valued.length) / 2;
    if (
      cellsWith(present) === 0 ||
      used.length === 0 ||
      !(always || (widespread && cellsWith(absent) > 10 * plainAbsences))
    )
      continue;
    for (const text of present) marks.set(text, 1);
    for (const text of used) marks.set(text, 0);
    warnings.push(
      `${listed(used.map(quoted))} is read as absent, because the table also uses ${listed(present.filter((text) => seen.has(text)).map(quoted))}.`,
    );
  }
  const everywhere = [...seen]
    .filter(([, tally]) => valued.length > 2 && tally.columns.size > valued.length / 2)
    .map(([text]) => text);
  return { ...sheet, marks, commonWords: new Set(everywhere) };
}
