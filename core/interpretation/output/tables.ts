// The result as plain tables, for the workbook, the CSV file and the report.
import { totalHeading } from '../../model/contents';
import { ownAnnotations, type Project, type Relation } from '../../model/project';
import { AXES, byId, fieldValue, labelSet, linesById } from '../../model/records/table';
import { contemporariesOf, relationsAmong } from '../../model/relations';
import { REASON_WORDS } from '../../selection/selection';
import { findsIn, lineTotals } from '../../sparse/matrix';
import { rounded } from '../../wording';
import { anchorIn, describeAnchor, describeAnnotation } from '../anchors';
import { brokenRelations, caComparison } from '../evidence/against-order';
import { stageDates, type Interpretation } from '../interpret';
import { diagnose } from '../misfits/diagnostics';
import type { Cell, Rows } from '../rows';
import { ownWords } from '../words/own-words';

/** A heading that is the label of an attribute or a field stays, even if it is just "Object". */
export function withOwnHeader(project: Project, [header, ...rows]: Rows): Rows {
  const [say, labels] = [ownWords(project), labelSet([...project.attributes, ...project.fields])];
  return [header.map((cell) => (typeof cell === 'string' && !labels.has(cell) ? say(cell) : cell)), ...rows];
}

/** One row's values in the order shown; absences are holes. */
export function rowValues({ matrix: { rows, columns } }: Interpretation, row: number): Cell[] {
  const values = new Array<Cell>(columns.size);
  for (let e = rows.start[row]; e < rows.start[row + 1]; e++) values[rows.index[e]] = rows.value[e];
  for (let e = rows.unknown.start[row]; e < rows.unknown.start[row + 1]; e++) values[rows.unknown.index[e]] = '?';
  return values;
}

export function orderedTable(result: Interpretation): Rows {
  const rows = result.objects.map(({ label }, row) =>
    ([label, result.stages[result.stageOfRow[row]].name] as Cell[]).concat(rowValues(result, row)),
  );
  return [['Object', 'Stage', ...result.attributes.map(({ label }) => label)], ...rows];
}

/** The filled cells of each row or column, and their sum where that is something else. */
function totalColumns(
  { matrix, contents }: Interpretation,
  side: 'rows' | 'columns',
  filled: string,
): { headings: string[]; of: (line: number) => number[] } {
  const totals = contents.kind === 'marks' ? null : lineTotals(matrix[side]);
  return {
    headings: totals ? [filled, totalHeading(contents)] : [filled],
    of: (line) => [findsIn(matrix[side], line), ...(totals ? [rounded(totals[line])] : [])],
  };
}

export function stageTable({ fields }: Project, result: Interpretation): Rows {
  const strandHeadings = result.strands.length > 0 ? ['Strand', 'Strand is sure'] : [];
  const totals = totalColumns(result, 'rows', 'Types');
  const rows = result.objects.map((object, row) => {
    const stage = result.stages[result.stageOfRow[row]];
    const strand = result.strands[result.strandOfRow[row]];
    const sure = result.certainty?.objects[row];
    return [
      row + 1,
      object.label,
      stage.name,
      stageDates(stage),
      ...(strand ? [strand.name, strand.unsure.has(row) ? 'no' : 'yes'] : strandHeadings.map(() => undefined)),
      ...(sure ? [sure.low, sure.high, sure.firmness] : []),
      ...fields.map(({ id }) => fieldValue(object, id)),
      object.notes,
      ...totals.of(row),
    ];
  });
  return [
    [
      'Rank',
      'Object',
      'Stage',
      'Stage dates',
      ...strandHeadings,
      ...(result.certainty ? ['Rank from (90%)', 'Rank to (90%)', 'Share of draws in this stage'] : []),
      ...fields.map(({ label }) => label),
      'Notes',
      ...totals.headings,
    ],
    ...rows,
  ];
}

export function characteristicTable({ stages, attributes }: Interpretation): Rows {
  const rows = stages.flatMap(({ name, characteristic }) =>
    characteristic.map(({ column, finds, inside, outside, exclusive }, rank) => [
      name,
      rank + 1,
      attributes[column].label,
      finds,
      rounded(inside),
      rounded(outside),
      exclusive ? 'yes' : 'no',
    ]),
  );
  return [['Stage', 'Rank', 'Attribute', 'Objects', 'Share inside', 'Share outside', 'Exclusive'], ...rows];
}

export function strandTable({ strands, attributes }: Interpretation): Rows {
  const rows = strands.flatMap(({ name, own }) =>
    own.map(({ column, finds, inside, outside }) => [
      name,
      attributes[column].label,
      finds,
      rounded(inside),
      rounded(outside),
    ]),
  );
  return [['Strand', 'Own attribute', 'Objects', 'Share inside', 'Share outside'], ...rows];
}

export function groupTable(result: Interpretation): Rows {
  const { attributes, groups, groupOfColumn } = result;
  const totals = totalColumns(result, 'columns', 'Objects');
  return [
    ['Attribute', 'Group', 'Category', 'Notes', ...totals.headings],
    ...attributes.map(({ label, category, notes }, column) => [
      label,
      groups[groupOfColumn[column]].name,
      category,
      notes,
      ...totals.of(column),
    ]),
  ];
}

export function kernelTable({ stages, groups, kernel }: Interpretation, of: 'isOne' | 'density'): Rows {
  return [
    ['Stage', ...groups.map(({ name }) => `Group ${name}`)],
    ...stages.map(({ name }, s) => [name, ...kernel[s].map((cell) => rounded(Number(cell[of])))]),
  ];
}

export function setAsideTable(project: Project, { run }: Interpretation): Rows {
  const lines = linesById(project);
  const rows = AXES.flatMap((axis) =>
    run.setAside[axis].map(({ id, reason }) => [
      lines.get(id)?.label ?? '(deleted)',
      project.nouns[axis].one,
      REASON_WORDS[reason],
    ]),
  );
  return [['Label', 'Kind', 'Reason'], ...rows];
}

export function annotationTable(project: Project, result: Interpretation): Rows {
  const rows = ownAnnotations(project).map((annotation) => {
    const anchor = anchorIn(result, annotation);
    return [
      anchor ? describeAnchor(project, anchor) : annotation.anchorLabel,
      describeAnnotation(annotation),
      anchor ? 'yes' : 'no',
    ];
  });
  return [['On', 'Annotation', 'In this result'], ...rows];
}

export function boundaryTable({ certainty, stages }: Interpretation): Rows {
  return [
    ['Between', 'And', 'Support', 'Support, there or nearby'],
    ...(certainty?.boundaries ?? []).map((support, upper) => [
      stages[upper].name,
      stages[upper + 1].name,
      support,
      certainty?.roughBoundaries[upper],
    ]),
  ];
}

export function relationTable(project: Project, result: Interpretation): Rows {
  const objects = byId(project.objects);
  const [broken, contradicted] = [new Set(brokenRelations(project, result)), new Set(result.run.contradicted)];
  const inForce = new Set(relationsAmong(project, result.objects));
  const obeyed = (relation: Relation): string => {
    if (broken.has(relation)) return 'no';
    return inForce.has(relation) ? 'yes' : 'not among the objects analyzed';
  };
  const rows = project.relations.map((relation) => [
    objects.get(relation.earlier)?.label,
    objects.get(relation.later)?.label,
    obeyed(relation),
    contradicted.has(relation.id) ? 'yes' : 'no',
  ]);
  return [['Earlier', 'Later', 'Obeyed', 'Contradicted by the finds alone'], ...rows];
}

export function contemporaryTable(project: Project): Rows {
  const objects = byId(project.objects);
  return [
    ['Of one time'],
    ...contemporariesOf(project).map((set) => [set.map((id) => objects.get(id)?.label).join(' = ')]),
  ];
}

export function misfitTable(project: Project, result: Interpretation): Rows {
  return [
    ['Fits badly', 'Why'],
    ...Object.values(diagnose(result))
      .flat()
      .map(({ label, reason }) => [label, ownWords(project)(reason)]),
  ];
}

/** The principal coordinates, under a row with each axis's share of the inertia. */
export function ordinationTable(project: Project, result: Interpretation): Rows {
  const { ordination } = result.run;
  const comparison = caComparison(result);
  if (!comparison) return [[]];
  const lines = linesById(project);
  const rows = AXES.flatMap((side) =>
    ordination[side].map((id, index) => [
      lines.get(id)?.label,
      project.nouns[side].one,
      ...ordination.axes.map((axis, at) => axis[side][index] * (at === 0 ? comparison.sign : 1)),
    ]),
  );
  return [
    ['Label', 'Kind', ...ordination.axes.map((_, axis) => `Axis ${axis + 1}`)],
    ['Share of the inertia', '', ...ordination.axes.map(({ share }) => rounded(share))],
    ...rows,
  ];
}
