// The objects of a file, placed against a result that they take no part in.
import type { Interpretation } from '../../interpretation/interpret';
import { placeFinds, type Placing } from '../../interpretation/placing/place';
import { givenStrand } from '../../interpretation/placing/placed';
import { groupBy } from '../../math/arrays';
import type { ImportedTable } from '../../model/files/imported';
import { analysisOf, recordsOf, type Project } from '../../model/project';
import { byId, labelSet, newObject, type CellValue, type Id } from '../../model/records/table';
import { Sums, countedAttributes } from '../../tabulation/draft';
import { arrivalsIn, fieldOf, type Arrival, type Arrivals } from './arrivals';
import { matchName, namesOf, type Match, type Target, type UserMatches } from './match';

/** An attribute as the file calls it. */
export interface NewName {
  name: string;
  /** How many of the rows hold it. */
  holders: number;
  match: Match | null;
  /** One that is `left out` is in the analysis's table, but not in its result. */
  standing: 'known' | 'left out' | 'unknown';
  /** Near misses, which only the user applies. */
  suggestions: Target[];
}

export interface DatedRow {
  label: string;
  /** What its objects share, by the ids of the analysis's fields. */
  fields: Record<Id, string>;
  /** By the ids of the analysis's attributes. */
  cells: ReadonlyMap<Id, CellValue>;
  /** The names of all that it holds, of what counts towards its placing, and of what is unknown. */
  held: string[];
  known: string[];
  unknown: string[];
  placing: Placing | null;
}

export interface Dated {
  project: Project;
  result: Interpretation;
  arrivals: Arrivals;
  /** The file holds nothing but ones. */
  isMarks: boolean;
  names: NewName[];
  rows: DatedRow[];
}

function sharedFields({ fields }: Project, objects: Arrival[]): DatedRow['fields'] {
  return Object.fromEntries(
    fields.flatMap(({ id, label }) => {
      const [value, ...others] = new Set(objects.map((object) => fieldOf(object, label)));
      return value && others.length === 0 ? [[id, value]] : [];
    }),
  );
}

/** Ones are added up where the typology adds them up: by counts, unless the records only say what is there. */
function addsOnes(project: Project): boolean {
  const { findList, cells } = recordsOf(project);
  const { settings, choices } = analysisOf(project);
  return (
    settings.values === 'counts' && (!!findList || choices.objectsBy !== null || countedAttributes(cells).size > 0)
  );
}

/** `project` is the one that the result belongs to. */
export function dateNewFinds(
  project: Project,
  result: Interpretation,
  table: ImportedTable,
  chosen: UserMatches = new Map(),
): Dated {
  const arrivals = arrivalsIn(project, table);
  const finds = arrivals.finds.filter(({ row, name, isSkipped }) => row && name && !isSkipped);
  const [inResult, apart] = [byId(result.attributes), labelSet(table.list ? [] : table.attributes)];
  const holdings = groupBy(
    finds.filter(({ amount }) => amount),
    ({ name }) => name,
  );
  const names = [...new Set(arrivals.finds.map(({ name }) => name))].filter(Boolean).map((name): NewName => {
    const match = matchName(project, name, chosen, apart);
    const near = match && match.by !== 'user' ? [] : namesOf(project).near(name);
    return {
      name,
      holders: new Set(holdings.get(name)?.map(({ row }) => row)).size,
      match,
      standing: !match ? 'unknown' : inResult.has(match.attribute.id) ? 'known' : 'left out',
      suggestions: near.filter(({ attribute }) => inResult.has(attribute.id)),
    };
  });

  const named = new Map(names.map((own) => [own.name, own]));
  const isMarks = finds.every(({ amount }) => (amount || 1) === 1);
  const [findsOf, asPresence] = [groupBy(finds, ({ row }) => row), isMarks && !addsOnes(project)];
  const rows = Array.from(arrivals.rows, ([label, objects]): DatedRow => {
    const [own, sums, fields] = [findsOf.get(label) ?? [], new Sums(), sharedFields(project, objects)];
    for (const { name, amount } of own) {
      const match = named.get(name)?.match;
      if (match) sums.add(0, match.attribute.id, amount, asPresence);
    }
    const cells = sums.grid.get(0) ?? new Map<Id, CellValue>();
    const held = [...new Set(own.flatMap(({ name, amount }) => (amount ? [name] : [])))];
    const strand = givenStrand(result, { ...newObject(0, label), fields });
    const placing = placeFinds(project, result, cells, { strand });
    const [known, unknown] = ['known', 'unknown'].map((wanted) =>
      held.filter((name) => named.get(name)?.standing === wanted),
    );
    return { label, fields, cells, held, known, unknown, placing };
  });
  return { project, result, arrivals, isMarks, names, rows };
}

/** Those that some row holds. An empty column of a recording sheet is worth no word. */
export function namesWith({ names }: Dated, standing: NewName['standing']): NewName[] {
  return names.filter((name) => name.standing === standing && name.holders > 0);
}

/** The names that count as an attribute of another name, each with it. */
export function otherwiseNamed(dated: Dated): (NewName & { match: Match })[] {
  return dated.names.flatMap(({ match, ...name }) =>
    match && name.holders > 0 && match.attribute.label !== name.name ? [{ ...name, match }] : [],
  );
}
