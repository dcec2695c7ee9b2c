// The result as plain tables, for the workbook, the CSV file and the report.
import type { Words } from '../../language/words';
import { totalHeading } from '../../model/contents';
import { ownAnnotations, pictureOf, type Project, type Relation } from '../../model/project';
import { AXES, byId, linesById, type Line } from '../../model/records/table';
import { contemporariesOf, relationsAmong } from '../../model/relations';
import { anchorLabel } from '../../model/results/annotations';
import { findsIn, lineTotals } from '../../sparse/matrix';
import { rounded } from '../../wording';
import { anchorIn, describeAnchor, describeAnnotation } from '../anchors';
import { brokenRelations, caComparison } from '../evidence/against-order';
import { caFlip, caSigns } from '../evidence/ca-figures';
import { mainStageOf, stageDates, stageNameOfRow, type Interpretation } from '../interpret';
import { diagnose } from '../misfits/diagnostics';
import { tableOf, type Cell, type Columns, type Rows } from '../rows';
import { stagesOfBothLevels } from '../stage-levels';
import { fieldsAsNumbers } from './field-numbers';

/** One row's values in the order shown; absences are holes. */
export function rowValues({ matrix: { rows, columns } }: Interpretation, row: number): Cell[] {
  const values = new Array<Cell>(columns.size);
  for (let e = rows.start[row]; e < rows.start[row + 1]; e++) values[rows.index[e]] = rows.value[e];
  for (let e = rows.unknown.start[row]; e < rows.unknown.start[row + 1]; e++) values[rows.unknown.index[e]] = '?';
  return values;
}

export function orderedTable(result: Interpretation, { t }: Words): Rows {
  const rows = result.objects.map(({ label }, row) =>
    ([label, stageNameOfRow(result, row)] as Cell[]).concat(rowValues(result, row)),
  );
  return [
    [
      t('item-heading', { side: 'objects' }),
      t('item-heading', { side: 'stages' }),
      ...result.attributes.map(({ label }) => label),
    ],
    ...rows,
  ];
}

/** The filled cells of each row or column, and their sum where that is something else. */
function totalColumns({ matrix, contents }: Interpretation, side: 'rows' | 'columns', words: Words): Columns<Line> {
  const totals = contents.kind === 'marks' ? null : lineTotals(matrix[side]);
  const filled = words.t('items-heading', { side: side === 'rows' ? 'attributes' : 'objects' });
  return {
    headings: totals ? [filled, words.say(totalHeading(contents))] : [filled],
    cells: (_, line) => [findsIn(matrix[side], line), ...(totals ? [rounded(totals[line])] : [])],
  };
}

export function stageTable(project: Project, result: Interpretation, words: Words): Rows {
  const { say, t } = words;
  const { stages, stageOfRow, strands, certainty, transitional } = result;
  const rank = t('sheet-rank');
  const mains = stages.map((stage) => mainStageOf(result, stage));
  const [dates, mainDates] = [stages, mains].map((level) => level.map((stage) => stage && say(stageDates(stage))));
  return tableOf(result.objects, [
    {
      headings: [
        rank,
        t('item-heading', { side: 'objects' }),
        t('item-heading', { side: 'stages' }),
        t('sheet-stage-dates'),
      ],
      cells: ({ label }, row) => [row + 1, label, stages[stageOfRow[row]].name, dates[stageOfRow[row]]],
    },
    {
      shown: mains.some(Boolean),
      headings: [t('output-main-stage')],
      cells: (_, row) => [mains[stageOfRow[row]]?.name],
    },
    {
      shown: mainDates.some(Boolean),
      headings: [t('output-main-dates')],
      cells: (_, row) => [mainDates[stageOfRow[row]]],
    },
    {
      shown: transitional.size,
      headings: [t('output-transitional')],
      cells: (_, row) => [transitional.has(row) ? stageNameOfRow(result, row) : ''],
    },
    {
      shown: strands.length,
      headings: [t('sheet-strand'), t('sheet-strand-sure')],
      cells: (_, row) => {
        const strand = strands[result.strandOfRow[row]];
        return strand && [strand.name, t(strand.unsure.has(row) ? 'no' : 'yes')];
      },
    },
    {
      shown: certainty,
      headings: [t('sheet-from', { name: rank }), t('sheet-to', { name: rank }), t('sheet-firmness')],
      cells: (_, row) => {
        const sure = certainty?.objects[row];
        return sure && [sure.low, sure.high, sure.firmness];
      },
    },
    { headings: project.fields.map(({ label }) => label), cells: fieldsAsNumbers(project) },
    { headings: [t('sheet-notes')], cells: ({ notes }) => [notes] },
    totalColumns(result, 'rows', words),
  ]);
}

export function characteristicTable(result: Interpretation, { t }: Words): Rows {
  const rows = stagesOfBothLevels(result).flatMap(({ name, characteristic }) =>
    characteristic.map(({ column, finds, inside, outside, exclusive }, rank) => [
      name,
      rank + 1,
      result.attributes[column].label,
      finds,
      rounded(inside),
      rounded(outside),
      t(exclusive ? 'yes' : 'no'),
    ]),
  );
  return [
    [
      t('item-heading', { side: 'stages' }),
      t('sheet-rank'),
      t('item-heading', { side: 'attributes' }),
      t('items-heading', { side: 'objects' }),
      t('sheet-share-inside'),
      t('sheet-share-outside'),
      t('sheet-exclusive'),
    ],
    ...rows,
  ];
}

export function strandTable({ strands, attributes }: Interpretation, { t }: Words): Rows {
  const rows = strands.flatMap(({ name, own }) =>
    own.map(({ column, finds, inside, outside }) => [
      name,
      attributes[column].label,
      finds,
      rounded(inside),
      rounded(outside),
    ]),
  );
  return [
    [
      t('sheet-strand'),
      t('sheet-own-attribute'),
      t('items-heading', { side: 'objects' }),
      t('sheet-share-inside'),
      t('sheet-share-outside'),
    ],
    ...rows,
  ];
}

export function groupTable(project: Project, result: Interpretation, words: Words): Rows {
  const { t } = words;
  const { attributes, groups, groupOfColumn } = result;
  const credits = attributes.map(({ id }) => pictureOf(project, id)?.credit);
  return tableOf(attributes, [
    {
      headings: [t('item-heading', { side: 'attributes' }), t('sheet-group'), t('sheet-category'), t('sheet-notes')],
      cells: ({ label, category, notes }, column) => [label, groups[groupOfColumn[column]].name, category, notes],
    },
    totalColumns(result, 'columns', words),
    { shown: credits.some(Boolean), headings: [t('tables-credit')], cells: (_, column) => [credits[column]] },
  ]);
}

export function kernelTable({ stages, groups, kernel }: Interpretation, of: 'isOne' | 'density', { t }: Words): Rows {
  return [
    [t('item-heading', { side: 'stages' }), ...groups.map(({ name }) => t('sheet-group-named', { name }))],
    ...stages.map(({ name }, s) => [name, ...kernel[s].map((cell) => rounded(Number(cell[of])))]),
  ];
}

export function annotationTable(project: Project, result: Interpretation, { say, t }: Words): Rows {
  const rows = ownAnnotations(project).map((annotation) => {
    const anchor = anchorIn(result, annotation);
    return [
      say(anchor ? describeAnchor(project, anchor) : anchorLabel(annotation)),
      say(describeAnnotation(annotation)),
      t(anchor ? 'yes' : 'no'),
    ];
  });
  return [[t('sheet-annotated'), t('sheet-annotation'), t('sheet-in-result')], ...rows];
}

export function boundaryTable({ certainty, stages }: Interpretation, { t }: Words): Rows {
  return [
    [t('sheet-between'), t('sheet-and'), t('sheet-support'), t('sheet-rough-support')],
    ...(certainty?.boundaries ?? []).map((support, upper) => [
      stages[upper].name,
      stages[upper + 1].name,
      support,
      certainty?.roughBoundaries[upper],
    ]),
  ];
}

export function relationTable(project: Project, result: Interpretation, { t }: Words): Rows {
  const objects = byId(project.objects);
  const [broken, contradicted] = [new Set(brokenRelations(project, result)), new Set(result.run.contradicted)];
  const inForce = new Set(relationsAmong(project, result.objects));
  const obeyed = (relation: Relation): string => {
    if (broken.has(relation)) return t('no');
    return t(inForce.has(relation) ? 'yes' : 'sheet-not-analyzed');
  };
  const ruledOut = new Set(result.run.calendar?.ruledOut.map(String));
  const byDates = ({ earlier, later }: Relation): string => t(ruledOut.has(String([earlier, later])) ? 'yes' : 'no');
  const rows = project.relations.map((relation) => [
    objects.get(relation.earlier)?.label,
    objects.get(relation.later)?.label,
    obeyed(relation),
    t(contradicted.has(relation.id) ? 'yes' : 'no'),
    ...(ruledOut.size > 0 ? [byDates(relation)] : []),
  ]);
  const header = [t('sheet-earlier'), t('sheet-later'), t('sheet-obeyed'), t('sheet-against-finds')];
  return [ruledOut.size > 0 ? [...header, t('estimate-relation-heading')] : header, ...rows];
}

export function contemporaryTable(project: Project, { t }: Words): Rows {
  const objects = byId(project.objects);
  return [
    [t('sheet-contemporary')],
    ...contemporariesOf(project).map((set) => [set.map((id) => objects.get(id)?.label).join(' = ')]),
  ];
}

export function misfitTable(result: Interpretation, { say, t }: Words): Rows {
  return [
    [t('sheet-misfit'), t('sheet-why')],
    ...Object.values(diagnose(result))
      .flat()
      .map(({ label, reason }) => [label, say(reason)]),
  ];
}

/** The principal coordinates, under a row with each axis's share of the inertia. */
export function ordinationTable(project: Project, result: Interpretation, { t }: Words): Rows {
  const { ordination } = result.run;
  if (!caComparison(result)) return [[]];
  const [lines, signs] = [linesById(project), caSigns(result, caFlip(project))];
  const rows = AXES.flatMap((side) =>
    ordination[side].map((id, index) => [
      lines.get(id)?.label,
      t('item', { side }),
      ...ordination.axes.map((axis, at) => axis[side][index] * signs[at]),
    ]),
  );
  return [
    [t('sheet-label'), t('sheet-kind'), ...ordination.axes.map((_, axis) => t('sheet-axis', { number: axis + 1 }))],
    [t('sheet-inertia'), '', ...ordination.axes.map(({ share }) => rounded(share))],
    ...rows,
  ];
}
