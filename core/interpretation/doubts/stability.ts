// Doubts that the analysis raised about its own order.
import { fixed, listed, message, quoted } from '../../language/message';
import { sum } from '../../math/arrays';
import type { Project } from '../../model/project';
import { byId } from '../../model/records/table';
import type { Run } from '../../model/results/result';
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

export const NO_STRUCTURE = message('doubt-no-structure');

function isMainlyModel({ modelShare }: Run): boolean {
  return (modelShare ?? 0) >= MAINLY_MODEL;
}

export function withoutStructure({ run }: Interpretation): Doubt | null {
  if (run.structure !== 'none') return null;
  return { code: 'no-structure', why: NO_STRUCTURE, remedy: message('doubt-no-structure-remedy'), decisive: true };
}

export function unstable({ run }: Interpretation): Doubt | null {
  if (run.stability === null)
    return {
      code: 'untested',
      why: message('doubt-untested'),
      remedy: message('doubt-untested-remedy'),
      decisive: true,
    };
  const needed = isMainlyModel(run) ? STEADY.byModel : STEADY.byCa;
  if (Number(run.stability.toFixed(2)) >= needed) return null;
  return {
    code: 'unstable',
    why: message('doubt-unstable', {
      structure: run.structure,
      stability: fixed(run.stability, 2),
      needed,
      fit: isMainlyModel(run) ? 'close' : 'loose',
    }),
    remedy: message('doubt-unstable-remedy'),
    decisive: true,
  };
}

export function furtherDimension({ run }: Interpretation): Doubt | null {
  if (!run.furtherDimension || isMainlyModel(run) || run.structure !== 'gradient') return null;
  const hasStrands = run.strands.length > 0;
  return {
    code: 'further-dimension',
    why: message(hasStrands ? 'doubt-beyond-series' : 'doubt-further-dimension'),
    remedy: message(hasStrands ? 'doubt-beyond-series-remedy' : 'doubt-further-dimension-remedy'),
    decisive: true,
  };
}

export function unalignedStrands({ strands }: Interpretation): Doubt | null {
  const loose = strands.filter(({ aligned }) => !aligned);
  if (loose.length === 0) return null;
  const objects = (of: typeof strands): number => sum(of.map(({ rows }) => rows.length));
  return {
    code: 'unaligned-strands',
    why: message('doubt-unaligned', { count: loose.length, names: listed(loose.map(({ name }) => name)) }),
    remedy: message('doubt-unaligned-remedy'),
    decisive: objects(loose) >= MANY_OUTSIDE * objects(strands),
  };
}

export function disconnected({ run, objects }: Interpretation, project: Project): Doubt | null {
  if (run.parts.length < 2) return null;
  const known = byId(project.objects);
  const outside = run.parts.slice(1).flatMap((part) => part.flatMap((id) => known.get(id)?.label ?? []));
  return {
    code: 'disconnected',
    why: message('doubt-disconnected', {
      parts: run.parts.length,
      largest: run.parts[0].length,
      outside: listed(outside.map(quoted)),
    }),
    remedy: message('doubt-disconnected-remedy'),
    decisive: outside.length >= MANY_OUTSIDE * objects.length,
  };
}

/** A steady order of the date model's own has a known reason to differ: strands, or strays that fold the first axis. */
export function farFromCa(result: Interpretation): Doubt | null {
  const { run, strands } = result;
  const tau = caComparison(result)?.tau ?? 1;
  if (tau >= WIDE_DISAGREEMENT || run.structure !== 'gradient') return null;
  const explained = isMainlyModel(run) && (run.stability ?? 0) >= (strands.length > 0 ? STEADY.byModel : STEADY.byCa);
  const cause = strands.length > 0 ? 'series' : 'strays';
  return {
    code: 'far-from-ca',
    why: message('doubt-far-from-ca', { tau: fixed(tau, 2), cause: explained ? cause : 'unknown' }),
    remedy: message('doubt-far-from-ca-remedy'),
    decisive: !explained,
  };
}
