// Which of a list's other columns describe its objects, and not its single finds.
import { joined, listed, message } from '../../../../core/language/message';
import type { ImportOptions, ListColumns, Remarks, SheetLayout } from '../../../../core/model/files/imported';
import { applicable } from '../../../../core/wording';
import type { Block } from '../../2-blocks/block';
import { joinedParts } from '../../key-reader';
import { objectParts } from '../../list-keys';
import { raise, remedy } from '../../remarks';
import { columnReader, describeColumn, textAt } from '../../sheet';
import { namesPlace } from '../../vocabulary';
import { isSteady } from './survey';

/** Where the text of an object stands: on `all` its lines, on the `first` alone, or on `some`. Or its texts are `unlike`. */
type Agreement = 'all' | 'first' | 'some' | 'unlike';

/** That of the objects whose lines agree least. One that is taken up again further down may repeat its text there. */
function agreementOf(objects: string[], texts: string[]): Agreement {
  if (!isSteady(objects, texts)) return 'unlike';
  const firsts = new Map<string, string>();
  const [gappy, repeating] = [new Set<string>(), new Set<string>()];
  objects.forEach((object, at) => {
    if (!firsts.has(object)) firsts.set(object, texts[at]);
    else if (object && texts[at] !== firsts.get(object)) gappy.add(object);
    if (texts[at] && object === objects[at - 1]) repeating.add(object);
  });
  if (gappy.size === 0) return 'all';
  return [...gappy].every((object) => firsts.get(object) && !repeating.has(object)) ? 'first' : 'some';
}

/** Those of the `candidates` in which all the lines of each object agree. */
export function findFields(
  block: Block,
  layout: SheetLayout,
  long: ListColumns,
  candidates: number[],
  { transpose }: ImportOptions,
  remarks: Remarks,
): number[] {
  if (candidates.length === 0) return [];
  const { sheet } = block;
  const objects = joinedParts(objectParts(block, layout));
  const columns = candidates.map((column) => {
    const agreement = agreementOf(objects, layout.rows.map(columnReader(sheet, column)));
    const name = textAt(sheet, layout.headerRows[0], column);
    return { column, name, agreement: agreement === 'first' && layout.fillDown ? 'all' : agreement };
  });
  const having = (wanted: Agreement): typeof columns => columns.filter(({ agreement }) => agreement === wanted);
  // A site that varies within an object shows that objects of different sites have one label, and were added up.
  for (const site of having('unlike').filter(({ name }) => namesPlace(name))) {
    // An "Area" with decimals was measured.
    if (layout.rows.some((row) => /^\d+[.,]\d/.test(textAt(sheet, row, site.column)))) continue;
    const column = describeColumn(site);
    const changes = { long: { ...long, object: [site.column, ...long.object] } };
    const offer = remedy(message('import-label-objects-by-too', { column }), changes);
    raise(remarks, message('import-list-shared-labels', { column }), offer);
  }
  for (const agreement of transpose ? [] : (['first', 'some'] as const)) {
    const count = having(agreement).length;
    if (count === 0) continue;
    const sentences = applicable([
      message(`import-no-field-${agreement}`, { columns: listed(having(agreement).map(describeColumn)), count }),
      agreement === 'first' && message('import-field-by-fill-down', { count }),
    ]);
    remarks.notes.push(joined(sentences));
  }
  return having('all').map(({ column }) => column);
}
