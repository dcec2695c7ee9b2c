import { characteristicAttributes, type Characteristic } from '../kernel/characteristic';
import { ownAnnotations, type Project } from '../model/project';
import { indexById, type Id, type TableObject } from '../model/records/table';
import { annotationsOf } from '../model/results/annotations';
import type { Run } from '../model/results/result';
import type { Matrix } from '../sparse/matrix';
import { romanNumeral } from '../wording';
import { kindColour } from './palette';

/** An attribute is a strand's own if that many times more of its objects have it than of the others. */
export const OWN_RATIO = 4;

export const NO_STRAND = -1;

export interface Strand {
  id: Id;
  name: string;
  colour: string;
  /** Its objects, rising. */
  rows: number[];
  /** Those of them whose finds would suit another strand too. */
  unsure: ReadonlySet<number>;
  /** Its own attributes, strongest first. */
  own: Characteristic[];
  aligned: boolean;
}

/** The run's strands among the objects shown. An object that shares no attribute with the main part may have none. */
export function describeStrands(
  project: Project,
  run: Run,
  objects: TableObject[],
  matrix: Matrix,
): { strands: Strand[]; strandOfRow: Int32Array } {
  const strandOfRow = new Int32Array(objects.length).fill(NO_STRAND);
  const rowOf = indexById(objects);
  const rowsOf = (ids: Id[]): number[] => ids.flatMap((id) => rowOf.get(id) ?? []).sort((a, b) => a - b);
  const names = new Map(annotationsOf(ownAnnotations(project), 'strand').map(({ strand, name }) => [strand, name]));
  const present = run.strands
    .map(({ id, label, objects: members, unsure, aligned }, index) => ({
      id,
      name: names.get(id) || label || romanNumeral(index + 1),
      colour: kindColour(index),
      rows: rowsOf(members),
      unsure: new Set(rowsOf(unsure)),
      aligned,
    }))
    .filter(({ rows }) => rows.length > 0);
  if (present.length < 2) return { strands: [], strandOfRow };

  present.forEach(({ rows }, strand) => rows.forEach((row) => (strandOfRow[row] = strand)));
  const classOf = strandOfRow.map((strand) => (strand === NO_STRAND ? present.length : strand));
  const marks = characteristicAttributes(matrix, { classOf, count: present.length + 1 });
  const strands = present.map((strand, index) => ({
    ...strand,
    own: marks[index].filter(({ inside, outside }) => inside >= OWN_RATIO * outside),
  }));
  return { strands, strandOfRow };
}

/** The labels of a strand's objects, with the unsure ones marked. */
export function memberLabels({ rows, unsure }: Strand, objects: TableObject[]): string[] {
  return rows.map((row) => objects[row].label + (unsure.has(row) ? ' (?)' : ''));
}
