// The result as plain tables, for the workbook, the CSV file and the report.
import { REASON_WORDS } from '../analysis/selection';
import { anchorIn, describeAnchor, describeAnnotation } from '../edits/annotate';
import type { Project } from '../model/project';
import { byId, fieldValue } from '../model/table';
import type { Interpretation } from './interpret';
import { rounded } from './summary';

export type Cell = string | number | undefined;
/** The first row is the header. */
export type Rows = Cell[][];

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

export function stageTable({ fields }: Project, result: Interpretation): Rows {
  const rows = result.objects.map((object, row) => {
    const { name, dates } = result.stages[result.stageOfRow[row]];
    return [row + 1, object.label, name, dates, ...fields.map(({ id }) => fieldValue(object, id)), object.notes];
  });
  return [['Rank', 'Object', 'Stage', 'Stage dates', ...fields.map(({ label }) => label), 'Notes'], ...rows];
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

export function groupTable({ attributes, groups, groupOfColumn }: Interpretation): Rows {
  return [
    ['Attribute', 'Group', 'Category', 'Notes'],
    ...attributes.map(({ label, category, notes }, column) => [
      label,
      groups[groupOfColumn[column]].name,
      category,
      notes,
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
  const lines = byId([...project.objects, ...project.attributes]);
  const rows = (['objects', 'attributes'] as const).flatMap((axis) =>
    run.setAside[axis].map(({ id, reason }) => [
      lines.get(id)?.label ?? '(deleted)',
      axis.slice(0, -1),
      REASON_WORDS[reason],
    ]),
  );
  return [['Label', 'Kind', 'Reason'], ...rows];
}

export function annotationTable(project: Project, result: Interpretation): Rows {
  const rows = project.annotations.map((annotation) => {
    const anchor = anchorIn(result, annotation);
    return [
      anchor ? describeAnchor(project, anchor) : annotation.anchorLabel,
      describeAnnotation(annotation),
      anchor ? 'yes' : 'no',
    ];
  });
  return [['On', 'Annotation', 'In this result'], ...rows];
}
