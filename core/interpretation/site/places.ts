// Where the objects lie, from the project's two fields of coordinates.
import { listed, message, quoted, type Message, type Phrase } from '../../language/message';
import { mean } from '../../math/arrays';
import { quantile } from '../../math/statistics';
import { asStored, type Project } from '../../model/project';
import { parseNumber } from '../../model/records/cell-text';
import { signOfCoordinates, type Coordinates } from '../../model/records/coordinates';
import { byId, fieldValue, type Id, type TableObject } from '../../model/records/table';
import { remembered } from '../../remembered';
import { applicable } from '../../wording';

export type Place = [x: number, y: number];

export interface Site {
  /** Of every object in the table that has both coordinates. */
  places: ReadonlyMap<Id, Place>;
  /** Of the fields across and up. */
  names: [string, string];
  unit: Exclude<Coordinates['unit'], 'degrees'>;
  /** Longitude and latitude were flattened to metres, so north is up. */
  isGeographic: boolean;
}

const METRES_A_DEGREE = 111_195;
/** So many times farther from the middle than nine in ten of the objects. */
const STRAY_DISTANCE = 10;

export function numbersIn(objects: readonly TableObject[], field: Id): (number | undefined)[] {
  const texts = objects.map((object) => fieldValue(object, field));
  const decimal = signOfCoordinates(texts);
  return texts.map((text) => parseNumber(text, decimal));
}

/** Equirectangular about the mean latitude, which is true enough for a site or a region. */
function flattened(places: [Id, Place][]): [Id, Place][] {
  const onEarth = places.filter(([, [longitude, latitude]]) => Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90);
  const narrowing = Math.cos((mean(onEarth.map(([, [, latitude]]) => latitude)) * Math.PI) / 180);
  return onEarth.map(([id, [x, y]]) => [id, [x * narrowing * METRES_A_DEGREE, y * METRES_A_DEGREE]]);
}

export const siteOf = remembered(({ coordinates, objects, fields }: Project): Site | null => {
  if (!coordinates) return null;
  const [xs, ys] = [numbersIn(objects, coordinates.x), numbersIn(objects, coordinates.y)];
  const read = objects.flatMap(({ id }, row): [Id, Place][] => {
    const [x, y] = [xs[row], ys[row]];
    return x === undefined || y === undefined ? [] : [[id, [x, y]]];
  });
  const { unit } = coordinates;
  const nameOf = (id: Id): string => byId(fields).get(id)?.label ?? '';
  return {
    places: new Map(unit === 'degrees' ? flattened(read) : read),
    names: [nameOf(coordinates.x), nameOf(coordinates.y)],
    unit: unit === 'degrees' ? 'm' : unit,
    isGeographic: unit === 'degrees',
  };
});

export function nowhereMessage({ names: [x, y] }: Site): Message {
  return message('neighbours-nowhere', { x, y });
}

/** Mostly slips of the pen, or a 0 that stands for "unknown". One of them shrinks the rest of the plan to a dot. */
export function strays({ places }: Site): Id[] {
  const [xs, ys] = [0, 1].map((axis) => Array.from(places.values(), (place) => place[axis]));
  const [middleX, middleY] = [quantile(xs, 0.5), quantile(ys, 0.5)];
  const distances = Array.from(places.values(), ([x, y]) => Math.hypot(x - middleX, y - middleY));
  const usual = quantile(distances, 0.9);
  return [...places.keys()].filter((_, at) => usual > 0 && distances[at] > STRAY_DISTANCE * usual);
}

/** The code says what the recorded numbers mean, so one that was given after Finish holds too. */
export function epsgOf(project: Project): number | null {
  const [own, today] = [project.coordinates, asStored(project).coordinates];
  return (today?.x === own?.x && today?.y === own?.y ? today : own)?.epsg ?? null;
}

/** What the plan of these objects hides. */
export function placeWarnings(project: Project, shown: readonly TableObject[]): Message[] {
  const site = siteOf(project);
  if (!site || site.places.size === 0) return [];
  const lines = byId(project.objects);
  const nameOf = (id: Id): Message => quoted(lines.get(id)?.label ?? '');
  const names = (ids: Id[]): Phrase => listed(ids.map(nameOf), 4);
  const missing = shown.map(({ id }) => id).filter((id) => !site.places.has(id));
  const far = strays(site);
  return applicable([
    missing.length > 0 && message('neighbours-unplaced', { count: missing.length, labels: names(missing) }),
    far.length > 0 && message('neighbours-far-off', { labels: names(far) }),
  ]);
}
