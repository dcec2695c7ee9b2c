// Readings in the user's terms: the table that each gives, and the question which is meant.
import { joined, listed, message, quoted, type Message, type Phrase } from '../../core/language/message';
import { describeContents, importedContents } from '../../core/model/contents';
import { LIST_ROLES, type ImportedTable, type Outcome, type SheetLayout } from '../../core/model/files/imported';
import type { Axis } from '../../core/model/records/table';
import { withoutMiddle } from '../../core/wording';
import { columnNames } from './2-blocks/column-names';
import { describeColumn, type Sheet } from './sheet';
import { suggestNouns } from './suggest-nouns';

/** Enough labels, and enough of each, to know a reading by. */
const SHOWN = { labels: 3, letters: 30 };

export function describeColumns(sheet: Sheet, { headerRows }: SheetLayout, columns: number[]): Phrase {
  return listed([...columnNames(sheet, headerRows, columns)].map(([column, name]) => describeColumn({ column, name })));
}

function sourcesOf(sheet: Sheet, layout: SheetLayout): Record<Axis | 'amounts', Phrase> {
  const [objects, attributes, amounts] = LIST_ROLES.map((role) =>
    describeColumns(sheet, layout, layout.long?.[role] ?? []),
  );
  return { objects: layout.headings.length > 0 ? message('import-place-headings') : objects, attributes, amounts };
}

export function describeReading(sheet: Sheet, layout: SheetLayout): Message {
  const { objects, attributes, amounts } = sourcesOf(sheet, layout);
  if (layout.kind === 'listed') return message('import-listed-read', { columns: attributes });
  if (!layout.long) return message('import-sheet-read-as', { layout: message(`import-layout-${layout.kind}`) });
  return layout.long.count.length > 0
    ? message('import-list-read-counted', { objects, attributes, counts: amounts })
    : message('import-list-read', { objects, attributes });
}

export function outcomeOf(sheet: Sheet, layout: SheetLayout, table: ImportedTable): Outcome {
  const nouns = suggestNouns(sheet, layout, table);
  const sources = sourcesOf(sheet, layout);
  const sample = (side: Axis): Message => {
    const first = table[side].slice(0, SHOWN.labels).map(({ label }) => quoted(withoutMiddle(label, SHOWN.letters)));
    const labels = joined([joined(first, ', '), table[side].length > first.length ? '…' : ''], '');
    return layout.long
      ? message('import-outcome-from', { side, source: sources[side], labels })
      : message('import-outcome-labels', { side, labels });
  };
  let amounts = describeContents(importedContents(table));
  if (layout.kind === 'list')
    amounts = layout.long?.count.length
      ? message('import-outcome-sums', { columns: sources.amounts })
      : message('import-outcome-lines');
  const size = message('import-outcome', {
    objects: table.objects.length,
    attributes: table.attributes.length,
    amounts,
  });
  return {
    size: { ...size, nouns },
    objects: { ...sample('objects'), nouns },
    attributes: { ...sample('attributes'), nouns },
  };
}

/** What it takes to go from one reading to another. */
export function describeChange(sheet: Sheet, from: SheetLayout, to: SheetLayout): Message {
  if (to.kind !== 'list') return message(`import-use-layout-${to.kind}`);
  const { objects, attributes, amounts } = sourcesOf(sheet, to);
  const [role, ...others] = LIST_ROLES.filter((one) => String(from.long?.[one]) !== String(to.long?.[one]));
  if (others.length > 0 || from.kind !== 'list') return message('import-take-both', { objects, attributes });
  if (role === 'object') return message('import-take-objects', { columns: objects });
  if (role === 'attribute') return message('import-take-attributes', { columns: attributes });
  const count = to.long?.count.length ?? 0;
  return count === 0
    ? message('import-take-lines')
    : message(count > 1 ? 'import-take-sum' : 'import-take-counts', { columns: amounts });
}
