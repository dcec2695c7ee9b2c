// The objects and attributes that fit the order worse than chance would make them, by the harm that they do.
import { listed, message, percent, quoted, type Message } from '../../language/message';
import { groupBy, sum } from '../../math/arrays';
import { beyondChance } from '../../math/statistics';
import { byId, type Axis, type Id } from '../../model/records/table';
import { remembered } from '../../remembered';
import { lineOf, valuesIn } from '../../sparse/matrix';
import type { Interpretation } from '../interpret';
import { spreadOf, widthOf, without, type Find } from './find-spread';
import { UsualSpread } from './usual-spread';

export interface Misfit {
  id: Id;
  label: string;
  reason: Message;
}

type Misfits = Record<Axis, Misfit[]>;
/** The harm is the scatter that the order would be rid of. */
type Harmful = Misfit & { harm: number };

const NONE: Misfits = { objects: [], attributes: [] };
const LISTED = 6;
/** Of what is listed, about this share may be there by chance. */
const FALSE_SHARE = 0.05;
/** Fewer attributes set no standard. */
const FEWEST_SPREADS = 5;
/** Of two finds that lie apart, nothing tells which is out of place. */
const FEWEST_TO_BLAME_ONE = 3;

/** Column by column. Counts weigh by their square root, so that one rich object cannot decide. */
function findsOf({ matrix: { columns }, attributes, values }: Interpretation): Find[][] {
  return attributes.map((_, column) => {
    const counts = valuesIn(columns, column);
    return Array.from(lineOf(columns, column), (row, at) => ({
      row,
      weight: values.amounts ? Math.sqrt(counts[at]) : 1,
    }));
  });
}

function usualAmong(columns: Find[][], places: number): UsualSpread | null {
  const spreads = columns.filter(({ length }) => length > 1).map(spreadOf);
  return spreads.length < FEWEST_SPREADS ? null : UsualSpread.among(spreads, places);
}

/** By row: the objects with finds that lie far from the others of their attribute. */
function misplaced(
  { objects, attributes }: Interpretation,
  columns: Find[][],
  usual: UsualSpread,
): Map<number, Harmful> {
  const tested = columns.flatMap((finds, column) => {
    if (finds.length < FEWEST_TO_BLAME_ONE) return [];
    const all = spreadOf(finds);
    return finds.map((find) => {
      const others = without(all, find);
      const harm = ((all.scatter - others.scatter) * all.finds) / all.weight;
      return { row: find.row, name: attributes[column].label, chance: usual.chanceOfFind(find.row, others), harm };
    });
  });
  const byRow = groupBy(beyondChance(tested, FALSE_SHARE), ({ row }) => row);
  return new Map(
    Array.from(byRow, ([row, far]) => {
      const names = far.map(({ name }) => name);
      const reason =
        names.length === 1
          ? message('misfit-stray', { name: names[0] })
          : message('misfit-strays', { names: listed(names, 3) });
      const { id, label } = objects[row];
      return [row, { id, label, reason, harm: sum(far.map(({ harm }) => harm)) }];
    }),
  );
}

function spreadReason({ objects }: Interpretation, finds: Find[]): Message {
  const [first, last] = [finds[0].row, finds[finds.length - 1].row];
  return finds.length === 2
    ? message('misfit-link', { first: objects[first].label, last: objects[last].label, places: last - first })
    : message('misfit-spread', { share: percent((last - first + 1) / objects.length) });
}

function overspread(result: Interpretation, columns: Find[][], usual: UsualSpread): Harmful[] {
  const tested = columns.flatMap((finds, column) => {
    // Finds without a gap between them could not stand closer.
    if (finds.length < 2 || finds[finds.length - 1].row - finds[0].row < finds.length) return [];
    const spread = spreadOf(finds);
    const harm = (finds.length - 1) * (widthOf(spread) ** 2 - usual.width(finds.length) ** 2);
    return [{ column, harm, chance: usual.chanceOfSpread(spread) }];
  });
  return beyondChance(tested, FALSE_SHARE).map(({ column, harm }) => {
    const { id, label } = result.attributes[column];
    return { id, label, harm, reason: spreadReason(result, columns[column]) };
  });
}

function worst(harmful: Harmful[]): Misfit[] {
  return harmful
    .sort((a, b) => b.harm - a.harm)
    .slice(0, LISTED)
    .map(({ id, label, reason }) => ({ id, label, reason }));
}

/** An attribute is judged without the objects that are out of place, so that each fault is blamed once. */
const misfitsByFinds = remembered((result: Interpretation): Misfits => {
  const { objects, run } = result;
  if (run.structure === 'none') return NONE;
  const dragged = new Set(run.dragged.map(({ object }) => object));
  const undragged = findsOf(result).map((finds) => finds.filter(({ row }) => !dragged.has(objects[row].id)));
  const usual = usualAmong(undragged, objects.length);
  if (!usual) return NONE;
  const strays = misplaced(result, undragged, usual);
  const settled = undragged.map((finds) => finds.filter(({ row }) => !strays.has(row)));
  const ofSettled = strays.size > 0 ? usualAmong(settled, objects.length) : usual;
  return {
    objects: worst([...strays.values()]),
    attributes: ofSettled ? worst(overspread(result, settled, ofSettled)) : [],
  };
});

/** Why an object stands far from its finds. */
export function draggedReasons({ run, objects }: Interpretation): Misfit[] {
  const known = byId(objects);
  return run.dragged.flatMap(({ object: id, is, other, places }) => {
    const [label, otherLabel] = [known.get(id)?.label, known.get(other)?.label];
    if (label === undefined || otherLabel === undefined) return [];
    return [{ id, label, reason: message('misfit-dragged', { is, other: quoted(otherLabel), places }) }];
  });
}

/** The objects and attributes that fit the shown order worst, worst first. Where a relation is to blame, the finds are not. */
export function diagnose(result: Interpretation): Misfits {
  const { objects, attributes } = misfitsByFinds(result);
  return { objects: [...draggedReasons(result).slice(0, LISTED), ...objects], attributes };
}
