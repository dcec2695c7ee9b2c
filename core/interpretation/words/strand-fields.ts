// How the strands stand to what is known of their objects.
import { sum } from '../../math/arrays';
import { enrichmentChance } from '../../math/statistics';
import type { Project } from '../../model/project';
import { kindOf } from '../../model/records/kinds';
import { kindsFields } from '../../selection/field-meaning';
import { counted, formatCount, listed, quoted } from '../../wording';
import type { Interpretation } from '../interpret';
import type { Strand } from '../strands';

/** Many values of many fields are tried, so a match must be this unlikely. */
const BY_CHANCE = 0.001;

export interface FieldMatch {
  field: string;
  value: string;
  /** The strand's objects that have the value, and those that have any. */
  matching: number;
  known: number;
}

/** For each field, the value that the strand favours most: sex in any case, and others if beyond chance. Closest first. */
export function fieldMatches({ fields }: Project, { objects, run }: Interpretation, strand: Strand): FieldMatch[] {
  const members = new Set(strand.rows);
  const others = fields.filter(({ id }) => id !== run.settings.strandField);
  return kindsFields(others, objects)
    .flatMap(({ label: field, meaning, kinds }) => {
      const inside = kinds.map(({ rows }) => rows.filter((row) => members.has(row)).length);
      const [known, all] = [sum(inside), sum(kinds.map(({ rows }) => rows.length))];
      const [best] = kinds
        .map(({ label: value, rows }, kind) => ({ value, matching: inside[kind], holders: rows.length }))
        .filter(({ matching, holders }) => matching > 0 && matching * all >= known * holders)
        .map((kind) => ({ ...kind, chance: enrichmentChance(kind.matching, known, kind.holders, all) }))
        .sort((a, b) => a.chance - b.chance);
      return best && (meaning === 'sex' || best.chance <= BY_CHANCE) ? [{ ...best, field, known }] : [];
    })
    .sort((a, b) => a.chance - b.chance)
    .map(({ field, value, matching, known }) => ({ field, value, matching, known }));
}

export function describeMatch({ field, value, matching, known }: FieldMatch): string {
  return `${formatCount(matching)} of ${counted(known, 'object')} with a known ${quoted(field)} ${matching === 1 ? 'is' : 'are'} ${quoted(value)}`;
}

/** "41 given by “Sex”, 12 assigned by their finds"; empty if the strands were found. */
export function describeOrigin({ fields }: Project, { objects, run }: Interpretation, strand: Strand): string {
  const field = fields.find(({ id }) => id === run.settings.strandField);
  if (!field) return '';
  const given = strand.rows.filter((row) => kindOf(objects[row], field.id)).length;
  const assigned = strand.rows.length - given;
  if (assigned === 0) return `All given by ${quoted(field.label)}`;
  return `${formatCount(given)} given by ${quoted(field.label)}, ${formatCount(assigned)} assigned by their finds`;
}

/** For the methods paragraph, the report and the command. */
export function strandStatements(project: Project, result: Interpretation): string[] {
  const { strands, run } = result;
  if (strands.length === 0) return [];
  const field = project.fields.find(({ id }) => id === run.settings.strandField);
  const fixed = run.settings.strands === null ? '' : ', their number fixed beforehand';
  const source = field ? `taken from the field ${quoted(field.label)}` : `found from the finds${fixed}`;
  const sizes = strands.map(({ name, rows }) => `${name} (${counted(rows.length, 'object')})`);
  const assigned = field && strands.flatMap(({ rows }) => rows).filter((row) => !kindOf(result.objects[row], field.id));
  return [
    `The objects fall into ${strands.length} strands that run through time side by side, ${source}: ${listed(sizes, 40)}.`,
    ...(assigned?.length
      ? [`${counted(assigned.length, 'object')} without a value joined a strand by the finds.`]
      : []),
    ...strands.flatMap((strand) =>
      fieldMatches(project, result, strand)
        .slice(0, 1)
        .map((match) => `In strand ${strand.name}, ${describeMatch(match)}.`),
    ),
  ];
}
