import { existsSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { withFile } from '../../projects/store/sqlite';
import { petrie } from '../support/command';
import { exampleRows } from '../support/files';
import { files } from '../support/importing';

const FIELDS = ['Easting', 'Northing', 'Größe (m)', 'Stage', 'a"; DROP', '墓', '14C', 'Use', 'Date'];
const rows = exampleRows('munsingen').map(([label, ...cells], at) => {
  const place = at === 3 ? ['', ''] : [2609000.5 + at, 1192000 + (at % 4)];
  const fields = [...place, 1.5, 'LT A', "it's", at, `00${at}`, at === 10 ? 'no' : 'yes please', `${500 - 5 * at} BC`];
  return [label, ...(at ? fields : FIELDS), ...cells];
});
const query = (file, sql) => withFile(files.path(file), { readonly: true }, (db) => db.prepare(sql).all());
const systemOf = (file) =>
  query(
    file,
    'SELECT srs_id, srs_name, definition FROM gpkg_geometry_columns JOIN gpkg_spatial_ref_sys USING (srs_id)',
  )[0];
const exported = (...args) => petrie('export', 'site.petrie', ...args);
let first;

beforeAll(() => {
  files.workbook('site.xlsx', { Graves: rows });
  first = petrie(
    ...['analyze', 'site.xlsx', '--columns', 'K:CB', '--passive', 'Use=no', '--certainty'],
    ...[
      '--dates',
      'Date',
      '--fit-dates',
      '--epsg',
      'EPSG:2056',
      '--json',
      '--out',
      'site.gpkg',
      '--out',
      'site.petrie',
    ],
  );
}, 60_000);

test('holds every object that has coordinates, with its place in the chronology, and names the rest', () => {
  expect(first.stderr).toContain(`leaves out 1 object whose coordinates are blank or unreadable: “${rows[3][0]}”`);
  expect(first.stderr).not.toContain('outside the area');
  const { objects, stages, rankIntervals, estimatedDates, placed } = first.json();
  const features = query('site.gpkg', 'SELECT * FROM objects');
  const [own, passive] = [rows[1][0], rows[10][0]].map((name) => features.find(({ label }) => label === name));
  expect(features).toHaveLength(58);
  expect(own).toMatchObject({
    status: 'analyzed',
    stage: stages.find((stage) => stage.objects.includes(own.label)).name,
    rank: objects.indexOf(own.label) + 1,
    placed_chance: null,
  });
  expect([own.rank_from, own.rank_to]).toEqual(rankIntervals[own.label]);
  expect([own.year_from, own.year, own.year_to]).toEqual(estimatedDates[own.label]);
  expect([passive.status, passive.rank_from, passive.rank, passive.rank_to]).toEqual([
    'passive',
    ...placed[passive.label].rank,
  ]);
  expect(own.geom.subarray(0, 13).toString('hex')).toBe('47500001080800000101000000');
  expect([own.geom.readDoubleLE(13), own.geom.readDoubleLE(21)]).toEqual([2609001.5, 1192001]);
  expect(query('site.gpkg', 'SELECT * FROM pragma_application_id, pragma_user_version')).toEqual([
    { application_id: 0x47504b47, user_version: 10300 },
  ]);
});

test('has safe, typed columns that are the same in every language', () => {
  exported('--language', 'de', '--out', 'de.gpkg');
  expect(query('de.gpkg', 'SELECT * FROM objects')).toEqual(query('site.gpkg', 'SELECT * FROM objects'));
  const columns = query('de.gpkg', "SELECT name || ' ' || type AS c FROM pragma_table_info('objects')");
  expect(columns.slice(-FIELDS.length).map(({ c }) => c)).toEqual([
    ...['easting REAL', 'northing INTEGER', 'grosse_m REAL', 'field_stage TEXT', 'a_drop TEXT', '墓 INTEGER'],
    ...['field_14c TEXT', 'use TEXT', 'date TEXT'],
  ]);
  expect(systemOf('de.gpkg')).toMatchObject({ srs_id: 2056, definition: expect.stringMatching(/^PROJCS\["CH1903/) });
});

test('is in a local grid without a code, and in WGS 84 for degrees', () => {
  const small = ['--x', 'Größe (m)', '--y', '墓'];
  exported(...small, '--out', 'local.gpkg');
  exported(...small, '--unit', 'degrees', '--out', 'world.gpkg');
  expect(['local.gpkg', 'world.gpkg'].map((file) => systemOf(file).srs_id)).toEqual([-1, 4326]);
});

test.each([
  [['--epsg', 'UTM'], 'It must be an EPSG code'],
  [['--epsg', '1234'], 'no map coordinates with the EPSG code 1234'],
  [['--epsg', '25832', '--unit', 'cm'], 'has the unit “Metres”, but the coordinates have “Centimetres”'],
  [['--epsg', '4326'], 'needs longitude and latitude in decimal degrees'],
])('refuses %j', (flags, reason) => {
  const { status, stderr } = exported(...flags, '--out', 'refused.gpkg');
  expect([status !== 0, existsSync(files.path('refused.gpkg'))]).toEqual([true, false]);
  expect(stderr).toContain(reason);
});

test('takes a code after Finish, and warns if the points would lie in another country', () => {
  exported('--finish', '--out', 'finished.petrie');
  petrie('export', 'finished.petrie', '--epsg', '21781', '--out', 'coded.petrie');
  expect(petrie('export', 'coded.petrie', '--out', 'old.gpkg').stderr).toContain(
    '58 objects would lie far outside the area of EPSG:21781 (CH1903 / LV03)',
  );
  petrie('export', 'coded.petrie', '--epsg', '2056', '--out', 'new.gpkg');
  expect(systemOf('new.gpkg').srs_id).toBe(2056);
});

test('--flip reaches the JSON, and refuses an axis that there is not', () => {
  const at = (json) => json.correspondence.objects[rows[1][0]].coordinates.slice(0, 2);
  const [x, y] = at(first.json());
  expect(at(exported('--flip', '2', '--json').json())).toEqual([x, -y]);
  expect(exported('--flip', '9', '--json').stderr).toContain('--flip takes an axis from 1 to 5');
});
