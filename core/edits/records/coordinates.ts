import { message } from '../../language/message';
import type { Project } from '../../model/project';
import type { Coordinates } from '../../model/records/coordinates';
import type { Field } from '../../model/records/table';
import { wholeWord } from '../../wording';
import { set, type Edit } from '../edit';

const EAST = wholeWord('x|xcoord|east|eastings?|lon|long|lng|longitude|rechtswert|rechts|ostwert|est');
const NORTH = wholeWord('y|ycoord|north|northings?|lat|latitude|hochwert|hoch|nordwert|nord');
const UNIT_WORDS: [Coordinates['unit'], RegExp][] = [
  ['degrees', wholeWord('lon|long|lng|longitude|lat|latitude')],
  ['km', wholeWord('km')],
  ['cm', wholeWord('cm')],
  ['ft', wholeWord('ft|feet')],
  ['m', wholeWord('m|metres?|meters?|utm')],
];

export function changeCoordinates(coordinates: Coordinates | null): Edit {
  return { label: message('edit-change-coordinates'), commands: [set({ coordinates })] };
}

/** With the unit that both names give, if they give one. */
export function coordinatesBy(x: Field, y: Field): Coordinates {
  const [unit = null] = UNIT_WORDS.find(([, words]) => words.test(x.label) && words.test(y.label)) ?? [];
  return { x: x.id, y: y.id, unit, epsg: null };
}

/** The two fields whose names say that they are coordinates. A name such as "Northing (X)" goes by its first word. */
export function likelyCoordinates({ fields }: Project): [x: Field, y: Field] | null {
  const place = (label: string, words: RegExp): number => words.exec(label)?.index ?? Infinity;
  const x = fields.find(({ label }) => place(label, EAST) < place(label, NORTH));
  const y = fields.find(({ label }) => place(label, NORTH) < place(label, EAST));
  return x && y ? [x, y] : null;
}
