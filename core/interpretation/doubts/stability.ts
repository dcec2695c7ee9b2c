// Doubts that the analysis raised about its own order.
import { sum } from '../../math/arrays';
import type { Project } from '../../model/project';
import { byId } from '../../model/records/table';
import type { Run } from '../../model/results/result';
import { counted, listed, quoted } from '../../wording';
import { caComparison } from '../evidence/against-order';
import type { Interpretation } from '../interpret';
import type { Doubt } from './doubt';

/**
 * The least stability of a firm order. An order that leans on correspondence analysis needs more,
 * because that can be steady about something other than time.
 */
const STEADY = { byModel: 0.75, byCa: 0.85 };
/** The date model's share from which an order is mainly its own. */
const MAINLY_MODEL = 0.7;
/** Kendall's τ under which two orders disagree widely. */
const WIDE_DISAGREEMENT = 0.6;
/** From this share of the objects on, those outside the main part spoil the order. */
const MANY_OUTSIDE = 0.1;

export const NO_STRUCTURE = 'No structure was found, so the order carries no chronological meaning.';

function isMainlyModel({ modelShare }: Run): boolean {
  return (modelShare ?? 0) >= MAINLY_MODEL;
}

export function withoutStructure({ run }: Interpretation): Doubt | null {
  if (run.structure !== 'none') return null;
  const remedy = 'Add objects, or use types that change more quickly.';
  return { why: NO_STRUCTURE, remedy, decisive: true };
}

export function unstable({ run }: Interpretation): Doubt | null {
  if (run.stability === null) {
    const why = 'This result comes from an earlier version of Petrie, which did not test it for stability or strands.';
    return { why, remedy: 'Analyze again.', decisive: true };
  }
  const needed = isMainlyModel(run) ? STEADY.byModel : STEADY.byCa;
  if (Number(run.stability.toFixed(2)) >= needed) return null;
  const what = run.structure === 'groups' ? 'The order of the groups' : 'The order';
  const caveat = isMainlyModel(run) ? '' : ' where the finds fit one sequence only loosely';
  return {
    why: `${what} depends on which attributes count most: its stability is ${run.stability.toFixed(2)}, and a firm one needs ${needed}${caveat}.`,
    remedy:
      'Leave out objects with very few types, and types that are found at all dates, or add stratigraphy. Assess the certainty to see which objects move.',
    decisive: true,
  };
}

export function furtherDimension({ run }: Interpretation): Doubt | null {
  if (!run.furtherDimension || isMainlyModel(run) || run.structure !== 'gradient') return null;
  const hasStrands = run.strands.length > 0;
  return {
    why: hasStrands
      ? 'Even with the strands, one sequence does not explain the finds well: the strands may take up the same types at different times.'
      : 'Something besides one sequence shapes the finds, such as region, sex or function, and it does not fall into clear strands.',
    remedy: hasStrands
      ? 'Check the order against known dates, or analyze each strand by itself.'
      : 'If a field records it, choose that as the strand field. Or analyze one kind of object at a time.',
    decisive: true,
  };
}

export function unalignedStrands({ strands }: Interpretation): Doubt | null {
  const loose = strands.filter(({ aligned }) => !aligned);
  if (loose.length === 0) return null;
  const objects = (of: typeof strands): number => sum(of.map(({ rows }) => rows.length));
  const names = listed(loose.map(({ name }) => name));
  const [subject, its] = loose.length === 1 ? [`Strand ${names} shares`, 'its'] : [`Strands ${names} share`, 'their'];
  return {
    why: `${subject} too little with the rest to be aligned in time, so which of ${its} objects are contemporary with the others is a guess.`,
    remedy: 'Read each strand’s order by itself, or add types or stratigraphy that link the strands.',
    decisive: objects(loose) >= MANY_OUTSIDE * objects(strands),
  };
}

export function disconnected({ run, objects }: Interpretation, project: Project): Doubt | null {
  if (run.parts.length < 2) return null;
  const known = byId(project.objects);
  const outside = run.parts.slice(1).flatMap((part) => part.flatMap((id) => known.get(id)?.label ?? []));
  return {
    why:
      `The table falls into ${run.parts.length} disconnected parts that share no attribute, so they cannot be ordered against each other. ` +
      `The largest has ${counted(run.parts[0].length, 'object')}; outside it: ${listed(outside.map(quoted))}.`,
    remedy: 'Leave the small parts out, or analyze each part by itself.',
    decisive: outside.length >= MANY_OUTSIDE * objects.length,
  };
}

/** A steady order of the date model's own has a known reason to differ: strands, or strays that fold the first axis. */
export function farFromCa(result: Interpretation): Doubt | null {
  const { run, strands } = result;
  const tau = caComparison(result)?.tau ?? 1;
  if (tau >= WIDE_DISAGREEMENT || run.structure !== 'gradient') return null;
  const explained = isMainlyModel(run) && (run.stability ?? 0) >= (strands.length > 0 ? STEADY.byModel : STEADY.byCa);
  const reason = strands.length > 0 ? 'Its first axis may part the strands' : 'Stray finds can fold its first axis';
  return {
    why: `The order disagrees widely with correspondence analysis (τ = ${tau.toFixed(2)}).${explained ? ` ${reason}, which would explain this.` : ' At least one of the two is no chronology.'}`,
    remedy: 'Look at its plot, and check both orders against known dates or stratigraphy.',
    decisive: !explained,
  };
}
