// Part of the third migration. Formats 1 and 2 stored English where format 3 stores data, which any language can word.
import * as z from 'zod';
import { remarkFrom } from './old-warnings';
import type { Connection } from './sqlite';

/** The nouns that format 3 can translate, in the singular and the plural. */
const USUAL = new Map([
  ...'grave context layer feature pit hoard site sample unit assemblage object type ware fabric form trait attribute'
    .split(' ')
    .map((one) => [one, `${one}s`] as const),
  ['closed find', 'closed finds'],
  ['taxon', 'taxa'],
]);

/** A damaged run that no analysis shows is left as it is, so that the project still opens. */
function codeWarnings(db: Connection): void {
  const runs = db.prepare(`SELECT id, body -> 'warnings' FROM runs`).raw().all() as [number, string | null][];
  const put = db.prepare(
    `UPDATE runs SET body = json_set(json_remove(body, '$.warnings'), '$.remarks', json(?)) WHERE id = ?`,
  );
  for (const [id, stored] of runs) {
    const warnings = z.array(z.string()).safeParse(JSON.parse(stored ?? 'null')).data;
    if (warnings) put.run(JSON.stringify(warnings.map(remarkFrom)), id);
  }
}

function markUsualNouns(db: Connection): void {
  const mark = db.prepare(
    `UPDATE properties SET value = json_set(value, @side || '.usual', @usual)
     WHERE key = 'nouns' AND value ->> (@side || '.one') = @one AND value ->> (@side || '.many') = @many`,
  );
  for (const side of ['$.objects', '$.attributes'])
    for (const [one, many] of USUAL) mark.run({ side, one, many, usual: one.replace(' ', '-') });
}

const conditionsSchema = z.array(z.object({ id: z.number(), values: z.array(z.string()) }));

/** As format 2 named an analysis after one condition of its filter. */
function spelledOut(field: string | undefined, values: string[]): string {
  const all = values.toSorted(new Intl.Collator('en', { numeric: true }).compare).map((value) => value || '(blank)');
  const shown = all.length > 3 ? [...all.slice(0, 2), `${(all.length - 2).toLocaleString('en')} more`] : all;
  return `${field} = ${shown.join(' or ') || '(nothing)'}`;
}

/** Conditions that left no object out were not named. */
function isMadeOf(name: string, conditions: string[]): boolean {
  return conditions.some(
    (condition, at) =>
      name === condition ||
      (name.startsWith(`${condition}, `) && isMadeOf(name.slice(condition.length + 2), conditions.slice(at + 1))),
  );
}

/** The names stay, for other programs. Those that the user did not give are marked. */
function markMadeNames(db: Connection): void {
  const fields = new Map(db.prepare('SELECT id, label FROM fields').raw().all() as [number, string][]);
  const analyses = db.prepare(`SELECT id, body ->> 'name', body -> '$.filter.fields' FROM analyses`).raw().all() as [
    number,
    string,
    string,
  ][];
  const mark = db.prepare(`UPDATE analyses SET body = json_set(body, ?, json('true')) WHERE id = ?`);
  for (const [analysis, name, filter] of analyses) {
    const conditions = conditionsSchema
      .parse(JSON.parse(filter))
      .map(({ id, values }) => spelledOut(fields.get(id), values));
    const stems = [name, name.replace(/ \(\d+\)$/, '')];
    if (name === 'All objects') mark.run('$.unnamed', analysis);
    else if (stems.some((stem) => stem === 'All objects' || isMadeOf(stem, conditions)))
      mark.run('$.nameFollowsFilter', analysis);
  }
}

/** "Stage B" and "Strand II" become the bare names. */
const NAME_ANCHORS = `
  UPDATE annotations SET body = json_set(json_remove(body, '$.anchorLabel'), '$.anchorName', CASE
    WHEN body ->> 'kind' = 'strand' AND body ->> 'anchorLabel' GLOB 'Strand *' THEN substr(body ->> 'anchorLabel', 8)
    WHEN body ->> 'stage' IS NOT NULL AND body ->> 'anchorLabel' GLOB 'Stage *' THEN substr(body ->> 'anchorLabel', 7)
    ELSE body ->> 'anchorLabel'
  END);
`;

export function takeOutEnglish(db: Connection): void {
  codeWarnings(db);
  markUsualNouns(db);
  markMadeNames(db);
  db.exec(NAME_ANCHORS);
}
