import type { Settings } from '../../model/settings';
import { isMajority, type BlockCounts } from '../3-blocks/counts';

export interface KernelCell {
  ones: number;
  cells: number;
  density: number;
  /** The density of the same attribute group in all other stages. */
  elsewhere: number;
  isOne: boolean;
}

/** Denser than elsewhere by a quarter and by 1.64 standard errors, and no mere tail of the group's best block. */
function standsOut(ones: number, cells: number, groupOnes: number, groupCells: number, peak: number): boolean {
  if (ones === 0 || cells === groupCells) return false;
  const density = ones / cells;
  const elsewhere = (groupOnes - ones) / (groupCells - cells);
  const pooled = groupOnes / groupCells;
  const error = Math.sqrt(pooled * (1 - pooled) * (1 / cells + 1 / (groupCells - cells)));
  return density >= 1.25 * elsewhere && density - elsewhere >= 1.64 * error && density >= peak / 3;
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
