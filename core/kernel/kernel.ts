import { differenceError } from '../math/statistics';
import type { Settings } from '../model/choices/settings';
import { isMajority, type BlockCounts } from './block-counts';

export interface KernelCell {
  ones: number;
  cells: number;
  density: number;
  /** The density of the same attribute group in all other stages. */
  elsewhere: number;
  isOne: boolean;
}

/** A 1-block leads the rest of its group by a quarter and beyond chance (5%, one-sided), and is no mere tail of the best. */
const ONE_BLOCK = { lead: 1.25, errors: 1.64, ofPeak: 3 };

function standsOut(ones: number, cells: number, groupOnes: number, groupCells: number, peak: number): boolean {
  if (ones === 0 || cells === groupCells) return false;
  const density = ones / cells;
  const elsewhere = (groupOnes - ones) / (groupCells - cells);
  const error = differenceError(groupOnes, cells, groupCells - cells);
  return (
    density >= ONE_BLOCK.lead * elsewhere &&
    density - elsewhere >= ONE_BLOCK.errors * error &&
    density >= peak / ONE_BLOCK.ofPeak
  );
}

/** Stages × attribute groups. */
export function kernelOf(
  { k, l, ones, cells }: BlockCounts<ArrayLike<number>>,
  rule: Settings['kernelRule'],
): KernelCell[][] {
  const kernel = Array.from({ length: k }, (): KernelCell[] => []);
  for (let group = 0; group < l; group++) {
    let [groupOnes, groupCells, peak] = [0, 0, 0];
    for (let block = group; block < k * l; block += l) {
      groupOnes += ones[block];
      groupCells += cells[block];
      peak = Math.max(peak, ones[block] && ones[block] / cells[block]);
    }
    kernel.forEach((row, stage) => {
      const [own, size] = [ones[stage * l + group], cells[stage * l + group]];
      row.push({
        ones: own,
        cells: size,
        density: own && own / size,
        elsewhere: groupOnes - own && (groupOnes - own) / (groupCells - size),
        isOne: isMajority(own, size) || (rule === 'contrast' && standsOut(own, size, groupOnes, groupCells, peak)),
      });
    });
  }
  return kernel;
}
