// The objects as points for a GIS, in a GeoPackage 1.3 (OGC 12-128r17).
import type { Interpretation } from '../../core/interpretation/interpret';
import { epsgOf, nowhereMessage, numbersIn, siteOf, strays, type Place } from '../../core/interpretation/site/places';
import { listed, message, quoted, type Phrase } from '../../core/language/message';
import { largest, smallest } from '../../core/math/arrays';
import type { Project } from '../../core/model/project';
import { Problem } from '../../core/problem';
import { applicable } from '../../core/wording';
import { connect, using, type Connection } from '../store/sqlite';
import { columnsOf, featuresOf, type Column } from './geopackage-columns';
import {
  WGS_84,
  areaTest,
  referenceSystem,
  systemFor,
  systemName,
  unitOf,
  type ReferenceSystem,
} from './geopackage-systems';

const LOCAL_GRID = -1;

/** The tables that the standard demands, as it defines them. */
const SCHEMA = `
  PRAGMA application_id = 0x47504B47;
  PRAGMA user_version = 10300;
  CREATE TABLE gpkg_spatial_ref_sys (
    srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
    organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
  CREATE TABLE gpkg_contents (
    table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE, description TEXT DEFAULT '',
    last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
    min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id));
  CREATE TABLE gpkg_geometry_columns (
    table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name), column_name TEXT NOT NULL,
    geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id),
    z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
  INSERT INTO gpkg_spatial_ref_sys VALUES
    ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
    ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL);`;

/** A header without an envelope, then the point as well-known binary, both little-endian. */
function geometry([x, y]: Place, srs: number): Buffer {
  const blob = Buffer.alloc(29);
  blob.write('GP\0\x01');
  blob.writeInt32LE(srs, 4);
  blob.writeUInt8(1, 8);
  blob.writeUInt32LE(1, 9);
  blob.writeDoubleLE(x, 13);
  blob.writeDoubleLE(y, 21);
  return blob;
}

function fill(db: Connection, title: string, system: ReferenceSystem | null, places: Place[], columns: Column[]): void {
  const srs = system ? Number(system.code) : LOCAL_GRID;
  const definitions = columns.map(({ name, type }) => `"${name}" ${type}`).join(', ');
  db.exec(
    `${SCHEMA} CREATE TABLE objects (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom POINT, ${definitions})`,
  );
  // A few systems have no well-known text. A GIS goes by their code.
  for (const { name, code, wkt } of new Set([referenceSystem(WGS_84), ...(system ? [system] : [])]))
    db.prepare("INSERT INTO gpkg_spatial_ref_sys VALUES (?, ?, 'EPSG', ?, ?, NULL)").run(
      name,
      +code,
      +code,
      wkt ?? 'undefined',
    );
  const [xs, ys] = [0, 1].map((axis) => places.map((place) => place[axis]));
  db.prepare(
    `INSERT INTO gpkg_contents (table_name, data_type, identifier, description, min_x, min_y, max_x, max_y, srs_id)
     VALUES ('objects', 'features', 'objects', ?, ?, ?, ?, ?, ?)`,
  ).run(title, smallest(xs), smallest(ys), largest(xs), largest(ys), srs);
  db.prepare("INSERT INTO gpkg_geometry_columns VALUES ('objects', 'geom', 'POINT', ?, 0, 0)").run(srs);
  const insert = db.prepare(`INSERT INTO objects VALUES (NULL, ?${', ?'.repeat(columns.length)})`);
  places.forEach((place, at) => insert.run(geometry(place, srs), ...columns.map(({ values }) => values[at] ?? null)));
}

export async function toGeoPackage(
  project: Project,
  result: Interpretation,
): Promise<{ content: Uint8Array; warnings: Phrase[]; notes: Phrase[] }> {
  const [{ coordinates }, site] = [project, siteOf(project)];
  if (!coordinates || !site) throw new Problem(message('gis-no-coordinates'));
  const system = systemFor(epsgOf(project), coordinates.unit);
  const features = featuresOf(project, result);
  const objects = features.map(({ object }) => object);
  const [xs, ys] = [numbersIn(objects, coordinates.x), numbersIn(objects, coordinates.y)];
  const inDegrees = system && unitOf(system) === 'degrees';
  const places = new Map(
    xs.flatMap((x, at): [number, Place][] => {
      const y = ys[at];
      if (x === undefined || y === undefined) return [];
      return inDegrees && (Math.abs(x) > 360 || Math.abs(y) > 90) ? [] : [[at, [x, y]]];
    }),
  );
  if (places.size === 0)
    throw new Problem(inDegrees ? message('gis-no-degrees', { system: systemName(system) }) : nowhereMessage(site));

  const named = (some: number[]): { count: number; labels: Phrase } => ({
    count: some.length,
    labels: listed(some.map((at) => quoted(objects[at].label))),
  });
  const isInArea = system ? await areaTest(system) : () => true;
  const outside = [...places].filter(([, place]) => !isInArea(place)).map(([at]) => at);
  const missing = [...objects.keys()].filter((at) => !places.has(at));
  const strayIds = new Set(outside.length > 0 ? [] : strays(site));
  const far = [...places.keys()].filter((at) => strayIds.has(objects[at].id));
  const columns = columnsOf(
    project,
    result,
    features.filter((_, at) => places.has(at)),
  );
  const content = using(connect(':memory:', {}), (db) => {
    fill(db, project.title, system, [...places.values()], columns);
    return db.serialize();
  });
  return {
    content,
    warnings: applicable([
      missing.length > 0 && message('gis-missing', named(missing)),
      system && outside.length > 0 && message('gis-outside', { ...named(outside), system: systemName(system) }),
      far.length > 0 && message('neighbours-far-off', { labels: named(far).labels }),
    ]),
    notes: [system ? message('gis-in-system', { system: systemName(system) }) : message('gis-local-grid')],
  };
}
