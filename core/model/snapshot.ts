// The records as a finished analysis keeps them. They stay text until that analysis is shown.
import * as z from 'zod';
import { message } from '../language/message';
import { Problem } from '../problem';
import { remembered } from '../remembered';
import { LIST_SCHEMAS, RECORDED, propertiesSchema, type ItemOf, type Project, type Recorded } from './project';
import { cellValueSchema, gridEntries, gridWith, idSchema, type Id } from './records/table';

type Snapshot = ItemOf<'snapshots'>;

const recordedSchema = z.lazy(() =>
  propertiesSchema
    .pick({
      findList: true,
      contemporaries: true,
      coordinates: true,
      dating: true,
      curve: true,
      marineCurve: true,
      era: true,
      typeDates: true,
      hints: true,
    })
    .extend({
      objects: z.array(LIST_SCHEMAS.objects),
      attributes: z.array(LIST_SCHEMAS.attributes),
      fields: z.array(LIST_SCHEMAS.fields),
      findLines: z.array(LIST_SCHEMAS.findLines),
      derivedObjects: z.array(LIST_SCHEMAS.derivedObjects),
      derivedAttributes: z.array(LIST_SCHEMAS.derivedAttributes),
      relations: z.array(LIST_SCHEMAS.relations),
      samples: z.array(LIST_SCHEMAS.samples),
      cells: z.array(z.tuple([idSchema, idSchema, cellValueSchema])),
      cellNotes: z.array(z.tuple([idSchema, idSchema, z.string()])),
    }),
);

function recordedIn(project: Project): Recorded {
  return Object.fromEntries(RECORDED.map((key) => [key, project[key]])) as Recorded;
}

export function snapshotOf(id: Id, stored: Project): Snapshot {
  const grids = { cells: gridEntries(stored.cells), cellNotes: gridEntries(stored.cellNotes) };
  return { id, records: JSON.stringify({ ...recordedIn(stored), ...grids }) };
}

/** `null` if it is damaged. */
export const readSnapshot = remembered(({ records }: Snapshot): Recorded | null => {
  try {
    const { cells, cellNotes, ...rest } = recordedSchema.parse(JSON.parse(records));
    return { ...rest, cells: gridWith(new Map(), cells, 0), cellNotes: gridWith(new Map(), cellNotes, '') };
  } catch {
    return null;
  }
});

/** The stored project with the records of a snapshot in place of today's. */
export const withSnapshot = remembered((stored: Project, id: Id): Project => {
  const snapshot = stored.snapshots.find((candidate) => candidate.id === id);
  const then = snapshot && readSnapshot(snapshot);
  if (!then) throw new Problem(message('finish-damaged'));
  return { ...stored, ...then, today: recordedIn(stored) };
});
