import { takeOutEnglish } from './old-english';
import type { Connection } from './sqlite';

/** "PTRI" */
export const APPLICATION_ID = 0x50545249;

/** SQL, or a function where that is not enough. */
export type Migration = string | ((db: Connection) => void);

/** The rows of a run may be derived objects. Views keep to `json_extract`, which older readers know. */
const VIEWS_OF_FORMAT_3 = `
  DROP VIEW seriation;
  DROP VIEW seriations;
  DROP VIEW strands;
  CREATE VIEW seriation AS
    SELECT row_number() OVER (ORDER BY stage.key, member.key) AS rank,
      coalesce(objects.label, json_extract(derived.body, '$.label')) AS object, stage.key + 1 AS stage
    FROM runs,
      json_each(coalesce(json_extract(runs.body, '$.edited.stages'), json_extract(runs.body, '$.computed.stages'))) AS stage,
      json_each(stage.value, '$.objects') AS member
      LEFT JOIN objects ON objects.id = member.value LEFT JOIN derived_objects AS derived ON derived.id = member.value
    WHERE runs.id = (SELECT CAST(value AS INTEGER) FROM properties WHERE key = 'currentRun')
      AND coalesce(objects.id, derived.id) IS NOT NULL;
  CREATE VIEW seriations AS
    SELECT json_extract(analyses.body, '$.name') AS analysis,
      row_number() OVER (PARTITION BY analyses.id ORDER BY stage.key, member.key) AS rank,
      coalesce(objects.label, json_extract(derived.body, '$.label')) AS object, stage.key + 1 AS stage
    FROM analyses JOIN runs ON runs.id = json_extract(analyses.body, '$.currentRun'),
      json_each(coalesce(json_extract(runs.body, '$.edited.stages'), json_extract(runs.body, '$.computed.stages'))) AS stage,
      json_each(stage.value, '$.objects') AS member
      LEFT JOIN objects ON objects.id = member.value LEFT JOIN derived_objects AS derived ON derived.id = member.value
    WHERE coalesce(objects.id, derived.id) IS NOT NULL;
  CREATE VIEW strands AS
    SELECT coalesce(objects.label, json_extract(derived.body, '$.label')) AS object, strand.key + 1 AS strand
    FROM runs, json_each(runs.body, '$.strands') AS strand, json_each(strand.value, '$.objects') AS member
      LEFT JOIN objects ON objects.id = member.value LEFT JOIN derived_objects AS derived ON derived.id = member.value
    WHERE runs.id = (SELECT CAST(value AS INTEGER) FROM properties WHERE key = 'currentRun')
      AND coalesce(objects.id, derived.id) IS NOT NULL;
  CREATE VIEW find_list AS
    SELECT lines.line,
      coalesce(fields.label, json_extract(list.value, '$.columns[' || cell.key || '].label')) AS "column", cell.value
    FROM properties AS list
      CROSS JOIN (SELECT row_number() OVER (ORDER BY position, id) AS line, texts FROM find_lines) AS lines
      CROSS JOIN json_each(lines.texts) AS cell
      LEFT JOIN fields ON fields.id = json_extract(list.value, '$.columns[' || cell.key || '].id')
    WHERE list.key = 'findList' AND cell.value != '';
`;

/** Migration n takes a project from format n − 1 to format n. A released one is never changed. */
export const MIGRATIONS: readonly Migration[] = [
  `
  CREATE TABLE properties (key TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;
  CREATE TABLE objects (
    id INTEGER PRIMARY KEY, position REAL NOT NULL, label TEXT NOT NULL, notes TEXT NOT NULL,
    fields TEXT NOT NULL, excluded INTEGER NOT NULL, pin INTEGER
  );
  CREATE TABLE attributes (
    id INTEGER PRIMARY KEY, position REAL NOT NULL, label TEXT NOT NULL, notes TEXT NOT NULL,
    category TEXT NOT NULL, colour TEXT, excluded INTEGER NOT NULL
  );
  CREATE TABLE fields (id INTEGER PRIMARY KEY, position REAL NOT NULL, label TEXT NOT NULL);
  CREATE TABLE cells (
    object_id INTEGER NOT NULL, attribute_id INTEGER NOT NULL, value REAL, PRIMARY KEY (object_id, attribute_id)
  ) WITHOUT ROWID;
  CREATE TABLE cell_notes (
    object_id INTEGER NOT NULL, attribute_id INTEGER NOT NULL, value TEXT NOT NULL, PRIMARY KEY (object_id, attribute_id)
  ) WITHOUT ROWID;
  CREATE TABLE relations (id INTEGER PRIMARY KEY, position REAL NOT NULL, earlier INTEGER NOT NULL, later INTEGER NOT NULL);
  CREATE TABLE runs (id INTEGER PRIMARY KEY, position REAL NOT NULL, body TEXT NOT NULL);
  CREATE TABLE annotations (id INTEGER PRIMARY KEY, position REAL NOT NULL, body TEXT NOT NULL);

  CREATE VIEW finds AS
    SELECT objects.label AS object, attributes.label AS attribute, cells.value
    FROM cells JOIN objects ON objects.id = object_id JOIN attributes ON attributes.id = attribute_id;
  CREATE VIEW seriation AS
    SELECT row_number() OVER (ORDER BY stage.key, member.key) AS rank, objects.label AS object, stage.key + 1 AS stage
    FROM runs,
      json_each(coalesce(json_extract(body, '$.edited.stages'), json_extract(body, '$.computed.stages'))) AS stage,
      json_each(stage.value, '$.objects') AS member
      JOIN objects ON objects.id = member.value
    WHERE runs.id = (SELECT CAST(value AS INTEGER) FROM properties WHERE key = 'currentRun');
  `,
  // What was the project's own becomes its one analysis. Where it stood before, `current-analysis.ts` keeps a copy.
  `
  CREATE TABLE analyses (id INTEGER PRIMARY KEY, position REAL NOT NULL, body TEXT NOT NULL);
  INSERT INTO properties SELECT 'currentAnalysis', value FROM properties WHERE key = 'nextId';
  UPDATE properties SET value = value + 1 WHERE key = 'nextId';
  WITH old AS (SELECT json_group_object(key, json(value)) AS value FROM properties)
  INSERT INTO analyses SELECT value ->> 'currentAnalysis', 1, json_object(
    'id', value -> 'currentAnalysis',
    'name', iif(value ->> '$.filter.field' IS NULL, 'All objects', 'Selected objects'),
    'filter', json_set(json_remove(value -> 'filter', '$.field'), '$.fields',
      json(iif(value ->> '$.filter.field' IS NULL, '[]', json_array(value -> '$.filter.field')))),
    'excluded', json((SELECT json_group_array(id)
      FROM (SELECT id FROM objects WHERE excluded = 1 UNION SELECT id FROM attributes WHERE excluded = 1))),
    'pins', json((SELECT json_group_object(CAST(id AS TEXT), pin) FROM objects WHERE pin IS NOT NULL)),
    'settings', value -> 'settings',
    'chart', value -> 'chart',
    'currentRun', value -> 'currentRun'
  ) FROM old WHERE EXISTS (SELECT 1 FROM properties);
  UPDATE runs SET body = json_set(body, '$.analysis', (SELECT id FROM analyses));
  UPDATE annotations SET body = json_set(body, '$.analysis', (SELECT id FROM analyses));
  INSERT INTO properties SELECT 'shownFields', json_group_array(id) FROM (SELECT id FROM fields ORDER BY position LIMIT 3);
  INSERT INTO properties VALUES ('formerAttributes', '[]'), ('curve', 'null'), ('typeDates', '{}'), ('contemporaries', '[]'),
    ('coordinates', 'null'),
    ('nouns', '{"objects":{"one":"object","many":"objects"},"attributes":{"one":"attribute","many":"attributes"}}');

  CREATE VIEW seriations AS
    SELECT json_extract(analyses.body, '$.name') AS analysis,
      row_number() OVER (PARTITION BY analyses.id ORDER BY stage.key, member.key) AS rank,
      objects.label AS object, stage.key + 1 AS stage
    FROM analyses JOIN runs ON runs.id = json_extract(analyses.body, '$.currentRun'),
      json_each(coalesce(json_extract(runs.body, '$.edited.stages'), json_extract(runs.body, '$.computed.stages'))) AS stage,
      json_each(stage.value, '$.objects') AS member
      JOIN objects ON objects.id = member.value;
  CREATE VIEW strands AS
    SELECT objects.label AS object, strand.key + 1 AS strand
    FROM runs, json_each(body, '$.strands') AS strand, json_each(strand.value, '$.objects') AS member
      JOIN objects ON objects.id = member.value
    WHERE runs.id = (SELECT CAST(value AS INTEGER) FROM properties WHERE key = 'currentRun');
  `,
  (db) => {
    db.exec(`
      CREATE TABLE find_lines (id INTEGER PRIMARY KEY, position REAL NOT NULL, texts TEXT NOT NULL);
      CREATE TABLE derived_objects (id INTEGER PRIMARY KEY, position REAL NOT NULL, body TEXT NOT NULL);
      CREATE TABLE derived_attributes (id INTEGER PRIMARY KEY, position REAL NOT NULL, body TEXT NOT NULL);
      CREATE TABLE samples (id INTEGER PRIMARY KEY, position REAL NOT NULL, body TEXT NOT NULL);
      CREATE TABLE pictures (id INTEGER PRIMARY KEY, position REAL NOT NULL, body TEXT NOT NULL);
      INSERT INTO properties VALUES ('marineCurve', 'null'), ('era', 'null');
      CREATE TABLE snapshots (id INTEGER PRIMARY KEY, position REAL NOT NULL, records TEXT NOT NULL);
      INSERT INTO properties VALUES ('lastReading', 'null'), ('findList', 'null'), ('hints', '{}'), ('language', '"en"'), ('eras', '"christian"');
      UPDATE properties SET value = json_set(value, '$.stages', json('{"one":"stage","many":"stages","usual":"stage"}'))
        WHERE key = 'nouns';
      INSERT INTO properties SELECT 'sources', json_array(json_object('name', value ->> '$', 'place', NULL, 'digest', NULL))
        FROM properties WHERE key = 'title';
    `);
    db.exec(VIEWS_OF_FORMAT_3);
    takeOutEnglish(db);
  },
];

export function formatOf(db: Connection): number {
  return Number(db.pragma('user_version', { simple: true }));
}

/** Brings a database up to the latest format, wholly or not at all. */
export function migrate(db: Connection, migrations: readonly Migration[] = MIGRATIONS): void {
  db.transaction(() => {
    for (const migration of migrations.slice(formatOf(db))) {
      if (typeof migration === 'string') db.exec(migration);
      else migration(db);
    }
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${migrations.length}`);
  })();
}
