import { sequence } from '../../math/arrays';
import { NEW_ID, type StrandRecord } from '../../model/results/result';
import type { EngineInput } from '../1-input/input';
import { UNKNOWN, strandMembers } from '../date-model/strands';
import { unalignedStrands } from './find-strands';
import type { Survey } from './survey';

/** An object is surely of its strand from this chance on. */
const SURE = 0.8;

/** The strands as a run keeps them: given ones in the order of their values, then found ones, largest first. */
export function strandRecords({ parts: [largest] }: Survey, { objects, strands: given }: EngineInput): StrandRecord[] {
  const { rows, chronology } = largest;
  const count = given?.count ?? chronology?.fit.strands.count ?? 1;
  const strandOf = given?.given.slice() ?? new Int32Array(objects.length).fill(UNKNOWN);
  const unsure = new Set<number>();
  chronology?.fit.strands.strandOf.forEach((strand, row) => {
    strandOf[rows[row]] = strand;
    if (chronology.fit.sureness[row] < SURE) unsure.add(rows[row]);
  });
  const unaligned = chronology ? unalignedStrands(chronology) : [];
  const inLargest = new Set(rows);
  const idsOf = (members: number[]): number[] => members.map((row) => objects[row].id);
  const records = strandMembers({ count, strandOf }, sequence(objects.length))
    .map((members, strand) => {
      const linked = members.filter((row) => inLargest.has(row)).length;
      return {
        id: NEW_ID,
        label: given?.labels[strand] ?? '',
        objects: idsOf(members),
        unsure: idsOf(members.filter((row) => unsure.has(row))),
        aligned: !unaligned.includes(strand) && 2 * linked > members.length,
      };
    })
    .filter((record) => record.objects.length > 0);
  const found = records.filter(({ label }) => !label).sort((a, b) => b.objects.length - a.objects.length);
  return records.length > 1 ? [...records.filter(({ label }) => label), ...found] : [];
}
