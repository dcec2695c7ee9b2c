// What a GeoPackage says of each object. Styles and queries rely on its names and codes, so no language changes them.
import { mainStageOf, stageNameOfRow, type Interpretation } from '../../core/interpretation/interpret';
import { fieldsAsNumbers } from '../../core/interpretation/output/field-numbers';
import {
  placedObjects,
  placedSinceFinished,
  type Absence,
  type PlacedObject,
} from '../../core/interpretation/placing/placed';
import { openEndIn } from '../../core/interpretation/year-spans';
import type { Project } from '../../core/model/project';
import { type TableObject } from '../../core/model/records/table';
import { rounded } from '../../core/wording';

/** An object of the result has its `row`, and any other is `placed`. */
export interface Feature {
  object: TableObject;
  row?: number;
  placed?: PlacedObject;
}

export interface Column {
  name: string;
  type: 'TEXT' | 'INTEGER' | 'REAL';
  values: (string | number | undefined)[];
}

const STATUSES: Partial<Record<Absence, string>> = {
  passive: 'passive',
  new: 'new',
  hand: 'left out',
  field: 'left out',
};
/** PostGIS takes 63 letters, and a name may gain a few. */
const LONGEST_NAME = 54;

export function featuresOf(project: Project, result: Interpretation): Feature[] {
  const others = [...placedObjects(project, result), ...placedSinceFinished(project, result)];
  return [
    ...result.objects.map((object, row) => ({ object, row })),
    ...others.map((placed) => ({ object: placed.object, placed })),
  ];
}

/** Finds that fit no stage get no figures, which would be mapped without the warning. */
function resultColumns(result: Interpretation, features: Feature[]): Column[] {
  const { stages, certainty, strands, run } = result;
  const rows = features.map(({ object, row, placed }) => {
    const placing = placed?.placing?.fits ? placed.placing : undefined;
    const index = row === undefined ? placing?.likeliest : result.stageOfRow[row];
    const stage = index === undefined ? undefined : stages[index];
    const main = stage && mainStageOf(result, stage);
    const sure = row === undefined ? undefined : certainty?.objects[row];
    const years = placing?.years ?? (placed?.placing ? undefined : run.calendar?.years[object.id]);
    return {
      object,
      placing,
      years,
      status: placed ? (STATUSES[placed.why] ?? 'set aside') : 'analyzed',
      stage: (main ?? stage)?.name,
      subStage: main && stage.name,
      stageNumber: index === undefined ? undefined : index + 1,
      transition: row !== undefined && result.transitional.has(row) ? stageNameOfRow(result, row) : undefined,
      strand: (row === undefined ? placing?.strand : strands[result.strandOfRow[row]])?.name,
      rank: row === undefined ? placing?.rank : [sure?.low, row + 1, sure?.high],
    };
  });
  type Value = Column['values'][number];
  const column = (name: string, type: Column['type'], of: (row: (typeof rows)[number]) => Value): Column => ({
    name,
    type,
    values: rows.map(of),
  });
  return [
    column('label', 'TEXT', ({ object }) => object.label),
    column('status', 'TEXT', ({ status }) => status),
    column('stage', 'TEXT', ({ stage }) => stage),
    column('sub_stage', 'TEXT', ({ subStage }) => subStage),
    column('stage_number', 'INTEGER', ({ stageNumber }) => stageNumber),
    column('transition', 'TEXT', ({ transition }) => transition),
    column('placed_from', 'TEXT', ({ placing }) => placing && stages[placing.stages[0]].name),
    column('placed_to', 'TEXT', ({ placing }) => placing && stages[placing.stages[1]].name),
    column(
      'placed_chance',
      'REAL',
      ({ placing }) => placing && Math.min(0.999, rounded(placing.chances[placing.likeliest])),
    ),
    column('strand', 'TEXT', ({ strand }) => strand),
    column('rank', 'REAL', ({ rank }) => rank?.[1]),
    column('rank_from', 'INTEGER', ({ rank }) => rank?.[0]),
    column('rank_to', 'INTEGER', ({ rank }) => rank?.[2]),
    column('year', 'INTEGER', ({ years }) => years && Math.round(years[1])),
    column('year_from', 'INTEGER', ({ years }) => years && Math.round(years[0])),
    column('year_to', 'INTEGER', ({ years }) => years && Math.round(years[2])),
    column('year_open', 'TEXT', ({ object, years }) => years && openEndIn(run.calendar, object.id)),
    column('notes', 'TEXT', ({ object }) => object.notes || undefined),
  ];
}

/** Small letters of any script, digits and underscores. */
function columnName(label: string, taken: ReadonlySet<string>): string {
  const plain = label
    .normalize('NFKD')
    .replace(/(?<=\p{Script=Latin})\p{M}+/gu, '')
    .normalize('NFC')
    .toLowerCase()
    .replaceAll('ß', 'ss');
  const words = [...(plain.match(/[\p{L}\p{M}\p{N}]+/gu)?.join('_') ?? 'field')].slice(0, LONGEST_NAME).join('');
  const stem = /^\p{L}/u.test(words) && !taken.has(words) ? words : `field_${words}`;
  let name = stem;
  for (let suffix = 2; taken.has(name); suffix++) name = `${stem}_${suffix}`;
  return name;
}

function typeOf(values: Column['values']): Column['type'] {
  const filled = values.filter((value) => value !== undefined);
  if (typeof filled[0] !== 'number') return 'TEXT';
  return filled.every(Number.isSafeInteger) ? 'INTEGER' : 'REAL';
}

export function columnsOf(project: Project, result: Interpretation, features: Feature[]): Column[] {
  const own = resultColumns(result, features);
  const taken = new Set(['fid', 'geom', 'rowid', 'oid', ...own.map(({ name }) => name)]);
  const objects = features.map(({ object }) => object);
  const rows = objects.map(fieldsAsNumbers({ ...project, objects }));
  const fields = project.fields.map(({ label }, at) => {
    const name = columnName(label, taken);
    taken.add(name);
    const values = rows.map((row) => (row[at] === '' ? undefined : row[at]));
    return { name, type: typeOf(values), values };
  });
  return [...own, ...fields];
}
