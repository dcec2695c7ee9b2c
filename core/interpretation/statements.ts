import type { Project } from '../model/project';
import type { Run } from '../model/result';
import { byId } from '../model/table';
import { counted, listed, quoted } from '../wording';
import type { Interpretation } from './interpret';

export const STRUCTURE_HEADLINES: Record<Run['structure'], string> = {
  none: 'No structure was found',
  gradient: 'A gradient with soft boundaries',
  groups: 'Distinct groups',
};

const STRUCTURE_MEANINGS: Record<Run['structure'], string> = {
  none: 'Shuffled tables with the same row and column totals look about as orderly as this one. Do not read a chronology into the order.',
  gradient:
    'The attributes change gradually along the order. The stages are convenient cuts, and objects near a boundary could belong on either side.',
  groups:
    'The objects fall into clearly separate stages. The order inside a stage means little, and the groups may reflect sex, rank or region instead of time.',
};

export function structureMeaning(run: Run): string {
  return STRUCTURE_MEANINGS[run.structure];
}

export function shuffleStatement({ shuffleTest: { matched, shuffles } }: Run): string {
  return `Of ${shuffles} shuffled tables with the same row and column totals, ${matched === 0 ? 'none was' : `${matched} ${matched === 1 ? 'was' : 'were'}`} as orderly as this one.`;
}

export function directionStatement(): string {
  return 'The direction is arbitrary: the finds do not tell which end is older.';
}

/** What the user should know before trusting the result. */
export function warningsFor(project: Project, { run, outOfDate }: Interpretation): string[] {
  const warnings = outOfDate
    ? ['The table has changed since this result was made. Analyze again to bring it up to date.']
    : [];
  if (run.parts.length > 1) {
    const objects = byId(project.objects);
    const outside = run.parts.slice(1).flatMap((part) => part.flatMap((id) => objects.get(id)?.label ?? []));
    warnings.push(
      `The table falls into ${run.parts.length} disconnected parts that share no attribute, so they cannot be ordered against each other. ` +
        `The largest has ${counted(run.parts[0].length, 'object')}; outside it: ${listed(outside.map(quoted))}.`,
    );
  }
  return [...warnings, ...run.warnings];
}
