// The second step: an analysis's own variants and merges.
import { groupBy } from '../math/arrays';
import type { Choices, Merge, Variant } from '../model/choices/choices';
import { byId, type Attribute, type CellValue, type Grid, type Id } from '../model/records/table';
import { Sums, countedAttributes, eachCell, pairFinder, type Draft } from './draft';

export interface TypologyChoices extends Pick<Choices, 'variants' | 'merges'> {
  /** Members that were left out by hand stay apart, and so stay out. */
  leftOut: readonly Id[];
  /** Whether ones are added up: never, in a table that also has counts, or always. */
  addsOnes: 'never' | 'among counts' | 'always';
}

export interface Typed extends Draft {
  /** Those that apply to this table, each merge with the members that it has there. */
  variants: Variant[];
  merges: Merge[];
}

export function withTypology(draft: Draft, choices: TypologyChoices): Typed {
  const recorded = byId(draft.attributes);
  const variants = choices.variants.filter(({ of }) => recorded.has(of));
  const variantsOf = groupBy(variants, ({ of }) => of);
  const split = draft.attributes.flatMap((attribute) => [attribute, ...(variantsOf.get(attribute.id) ?? [])]);
  const [known, leftOut] = [byId(split), new Set(choices.leftOut)];
  const merges = choices.merges
    .map((merge) => ({ ...merge, members: merge.members.filter((id) => known.has(id) && !leftOut.has(id)) }))
    .filter(({ members }) => members.length > 0);
  if (variants.length + merges.length === 0) return { ...draft, variants, merges };

  const mergeOf = new Map(merges.flatMap((merge) => merge.members.map((id) => [id, merge] as const)));
  const takes = pairFinder(variants.flatMap(({ id, objects }) => objects.map((object) => [object, id] as const)));
  const counted = countedAttributes(draft.cells);
  const isCounted = (id: Id): boolean => counted.has(variants.find((variant) => variant.id === id)?.of ?? id);
  const addsAll = choices.addsOnes === 'always' || (choices.addsOnes === 'among counts' && counted.size > 0);
  const presences = new Set(merges.filter(({ members }) => !addsAll && !members.some(isCounted)));
  const moved = (grid: Grid<CellValue>): Grid<CellValue> => {
    const sums = new Sums();
    eachCell(grid, (object, attribute, value) => {
      const own = variantsOf.get(attribute)?.find(({ id }) => takes(object, id))?.id ?? attribute;
      const merge = mergeOf.get(own);
      sums.add(object, merge?.id ?? own, value, merge && presences.has(merge));
    });
    return sums.grid;
  };
  return {
    objects: draft.objects,
    attributes: [...new Set(split.map((attribute): Attribute => mergeOf.get(attribute.id) ?? attribute))],
    cells: moved(draft.cells),
    ignored: moved(draft.ignored),
    variants,
    merges,
  };
}
