import { Random } from '../../core/math/random';
import { plantCemetery } from '../../core/planted';

const GOODS = [
  ['Brooch', 'Bead', 'Pin', 'Bracelet'],
  ['Sword', 'Spear', 'Shield', 'Belt'],
];
const SHARED_GOODS = ['Pot', 'Knife', 'Comb'];

/** The invented example that ships with Petrie. Each kind of goods has its types numbered in order of fashion. */
export function mixedCemeteryCsv(seed = 1) {
  const plan = { objects: 110, attributes: 60, finds: 8, width: 0.09, strays: 0.02, strands: 2, shared: 0.25, seed };
  const { cells, dates, peaks, strandOf, ownerOf } = plantCemetery(plan);
  const used = [...new Set(cells.map(([, column]) => column))].sort((a, b) => peaks[a] - peaks[b]);
  const seen = new Map();
  const types = used
    .map((column) => {
      const kinds = GOODS[ownerOf[column]] ?? SHARED_GOODS;
      const nth = seen.get(kinds) ?? 0;
      seen.set(kinds, nth + 1);
      return { column, label: `${kinds[nth % kinds.length]} ${Math.floor(nth / kinds.length) + 1}` };
    })
    .sort((a, b) => a.label.localeCompare(b.label, 'en'));
  const held = new Set(cells.map(([row, column]) => `${row} ${column}`));
  const random = new Random(seed);
  const rows = dates.map((date, row) => {
    // As with real bones, some cannot be sexed and a few are sexed wrongly.
    const sex = random.chance(1 / 3) ? '' : ['female', 'male'][random.chance(0.04) ? 1 - strandOf[row] : strandOf[row]];
    const finds = types.map(({ column }) => (held.has(`${row} ${column}`) ? 1 : ''));
    return [`Grave ${row + 1}`, sex, Math.round(500 + 200 * date), ...finds];
  });
  return `${[['Grave', 'Sex', 'True date', ...types.map(({ label }) => label)], ...rows].map((row) => row.join()).join('\n')}\n`;
}
