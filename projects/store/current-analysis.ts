// Programs written for format 1 know one analysis, so the current one is copied to where they look. Petrie never reads the copy.
import type { Analysis } from '../../core/model/choices/analysis';
import { writeProperties } from './records';
import type { Connection } from './sqlite';

export function copyCurrentAnalysis(db: Connection, analysis: Analysis): void {
  const { settings, filter, chart, currentRun, excluded, pins } = analysis;
  writeProperties(db, { settings, filter: { field: filter.fields[0] ?? null, ...filter }, chart, currentRun });
  const isExcluded = '(id IN (SELECT value FROM json_each(@ids)))';
  for (const table of ['objects', 'attributes']) {
    db.prepare(`UPDATE ${table} SET excluded = ${isExcluded} WHERE excluded != ${isExcluded}`).run({
      ids: JSON.stringify(excluded),
    });
  }
  db.exec('UPDATE objects SET pin = NULL WHERE pin IS NOT NULL');
  const pin = db.prepare('UPDATE objects SET pin = ? WHERE id = ?');
  for (const [object, stage] of Object.entries(pins)) pin.run(stage, Number(object));
}
