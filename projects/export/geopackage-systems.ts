// The reference system of a GeoPackage, and whether the coordinates can be in it.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import type { Place } from '../../core/interpretation/site/places';
import { message } from '../../core/language/message';
import type { Coordinates } from '../../core/model/records/coordinates';
import { Problem } from '../../core/problem';
import { remembered } from '../../core/remembered';
import { resourcePath } from '../resources';

/** As the package `epsg-index` has it. */
export interface ReferenceSystem {
  code: string;
  name: string;
  wkt: string | null;
  proj4: string | null;
  bbox: [north: number, west: number, south: number, east: number];
}

export const WGS_84 = 4326;
/** In degrees. Countries use a zone well beyond its official edge. */
const MARGIN = 4;

const allSystems = remembered(
  () => JSON.parse(gunzipSync(readFileSync(resourcePath('epsg.json.gz'))).toString()) as ReferenceSystem[],
);

export function referenceSystem(epsg: number): ReferenceSystem {
  const system = allSystems().find(({ code }) => code === String(epsg));
  if (!system) throw new Problem(message('gis-unknown-code', { code: String(epsg) }));
  return system;
}

export function systemName({ code, name }: ReferenceSystem): string {
  return `EPSG:${code} (${name})`;
}

export function unitOf({ proj4 }: ReferenceSystem): Coordinates['unit'] {
  if (proj4?.includes('+proj=longlat')) return 'degrees';
  const [, unit] = /\+units=(?:us-)?(m|km|ft)\b/.exec(proj4 ?? '') ?? [];
  return (unit as Coordinates['unit'] | undefined) ?? null;
}

/** `null` is a local grid. */
export function systemFor(epsg: number | null, unit: Coordinates['unit']): ReferenceSystem | null {
  if (epsg === null) return unit === 'degrees' ? referenceSystem(WGS_84) : null;
  const system = referenceSystem(epsg);
  const own = unitOf(system);
  if (!unit || !own || unit === own) return system;
  const [given, needed] = [message(`plan-unit-${unit}`), message(`plan-unit-${own}`)];
  throw new Problem(message('gis-other-unit', { system: systemName(system), given, needed }));
}

/** Tells swapped axes, another zone and a local grid. A projection that cannot be undone here is believed. */
export async function areaTest({ proj4: definition, bbox }: ReferenceSystem): Promise<(place: Place) => boolean> {
  if (!definition || /\+(axis|pm)=/.test(definition)) return () => true;
  const { default: proj4 } = await import('proj4');
  const [north, west, south, east] = bbox;
  const width = east - west + (east < west ? 360 : 0);
  try {
    // A shift of the datum is far smaller than the margin.
    const { forward } = proj4(definition.replace(/\+(nadgrids|geoidgrids)=\S+/g, ''), 'WGS84');
    return (place) => {
      const [longitude, latitude] = forward(place);
      const eastwards = (longitude - west + MARGIN + 720) % 360;
      return eastwards <= width + 2 * MARGIN && latitude >= south - MARGIN && latitude <= north + MARGIN;
    };
  } catch {
    return () => true;
  }
}
