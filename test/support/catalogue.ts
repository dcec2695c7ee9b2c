// A database's export: one line a find, with a key, its context and its type among columns that mean nothing for dating.
import fc from 'fast-check';
import { Random } from '../../core/math/random';

export const HEADINGS = {
  English: {
    object: 'Context',
    type: 'Find type',
    key: 'ID',
    others: ['Colour', 'Condition', 'Length', 'Drawn', 'Link', 'Box'],
  },
  German: {
    object: 'Befundnummer',
    type: 'Gefäßtyp',
    key: 'Lfd. Nr.',
    others: ['Farbe', 'Erhaltung', 'Länge', 'Gezeichnet', 'Verweis', 'Kiste'],
  },
  French: {
    object: 'N° de fait',
    type: 'Type de mobilier',
    key: 'Clé',
    others: ['Couleur', 'État', 'Longueur', 'Dessiné', 'Lien', 'Caisse'],
  },
  'an unknown language': {
    object: 'Mirun',
    type: 'Tessek',
    key: 'Kaolo',
    others: ['Olvar', 'Brisk', 'Undo', 'Parfa', 'Lemmo', 'Sivet'],
  },
};

const TYPES = ['Aldo', 'Berin', 'Corva', 'Dunel', 'Esk', 'Farro', 'Gilm', 'Hestra', 'Ivo', 'Jarn', 'Kelt', 'Lumo'];

/** The rows, with the columns in any order, and the places of the objects and the types. */
export function catalogue(headings, seed) {
  const random = new Random(seed);
  const contexts = 12 + random.below(12);
  const lines = [];
  for (let context = 0; context < contexts; context++) {
    for (let left = 4 + random.below(6); left > 0; left--) {
      lines.push([
        `C${101 + context}`,
        TYPES[Math.floor((context / contexts) * (TYPES.length - 2) + 3 * random.next())] ?? TYPES[0],
        5000 + lines.length,
        random.pick(['red', 'grey', 'buff']),
        random.pick(['whole', 'broken', 'worn', 'NULL']),
        (20 + 60 * random.next()).toFixed(1),
        random.pick(['Yes', 'No', 'No']),
        `https://example.org/finds/${lines.length}`,
        random.pick(['north', 'south']),
      ]);
    }
  }
  const order = lines[0]
    .map((_, column) => ({ column, lot: random.next() }))
    .sort((a, b) => a.lot - b.lot)
    .map(({ column }) => column);
  const rows = [[headings.object, headings.type, headings.key, ...headings.others], ...lines];
  return {
    rows: rows.map((cells) => order.map((column) => String(cells[column]))),
    long: { object: [order.indexOf(0)], attribute: [order.indexOf(1)], count: [] },
  };
}

export const anySeed = fc.noShrink(fc.nat());
