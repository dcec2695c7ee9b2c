// How the strands stand to what is known of their objects.
import { listed, message, quoted, type Message, type Phrase } from '../../language/message';
import { sum } from '../../math/arrays';
import { enrichmentChance } from '../../math/statistics';
import type { Project } from '../../model/project';
import { kindOf } from '../../model/records/kinds';
import { kindsFields } from '../../selection/field-meaning';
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

function matchValues({ field, value, matching, known }: FieldMatch): Record<keyof FieldMatch, Phrase> {
  return { field: quoted(field), value: quoted(value), matching, known };
}

export function describeMatch(match: FieldMatch): Message {
  return message('series-match', matchValues(match));
}

/** "41 given by “Sex”, 12 assigned by their finds"; empty if the strands were found. */
export function describeOrigin({ fields }: Project, { objects, run }: Interpretation, strand: Strand): Phrase {
  const field = fields.find(({ id }) => id === run.settings.strandField);
  if (!field) return '';
  const given = strand.rows.filter((row) => kindOf(objects[row], field.id)).length;
  const assigned = strand.rows.length - given;
  if (assigned === 0) return message('series-all-given', { field: quoted(field.label) });
  return message('series-some-given', { given, assigned, field: quoted(field.label) });
}

/** For the methods paragraph, the report and the command. */
export function strandStatements(project: Project, result: Interpretation): Message[] {
  const { strands, run } = result;
  if (strands.length === 0) return [];
  const field = project.fields.find(({ id }) => id === run.settings.strandField);
  const found = run.settings.strands === null ? 'found' : 'fixed';
  const sizes = strands.map(({ name, rows }) =>
    message('bracketed', { text: name, aside: message('items-counted', { side: 'objects', count: rows.length }) }),
  );
  const assigned = field && strands.flatMap(({ rows }) => rows).filter((row) => !kindOf(result.objects[row], field.id));
  return [
    message('series-statement', {
      count: strands.length,
      source: field ? 'field' : found,
      field: quoted(field?.label ?? ''),
      sizes: listed(sizes, 40),
    }),
    ...(assigned?.length ? [message('series-joined', { count: assigned.length })] : []),
    ...strands.flatMap((strand) =>
      fieldMatches(project, result, strand)
        .slice(0, 1)
        .map((match) => message('series-match-in', { name: strand.name, ...matchValues(match) })),
    ),
  ];
}
