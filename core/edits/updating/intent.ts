// What a user most likely wants of a file that is dropped on an open project.
import type { ImportedTable } from '../../model/files/imported';
import { recordsOf, type Project } from '../../model/project';
import { placeOfColumn } from '../../model/records/find-list';
import { AXES, type Axis } from '../../model/records/table';
import { labelIn } from './align-list';
import type { Mode } from './changes';
import { bareSpelling } from './spelling';

const LARGELY = 0.5;

export type Intent = Mode | 'new';

/** As much of a project as it takes to tell. `columns` are the names of those in its list that give the labels. */
export type Outline = Record<Axis, { labels: string[]; columns: string[] }>;

export function outlineOf(shown: Project): Outline {
  const project = recordsOf(shown);
  const list = project.findList;
  const [objects, attributes] = AXES.map((axis) => ({
    labels: project[axis].map(({ label }) => label),
    columns: list ? list[axis].map((column) => list.columns[placeOfColumn(list, column)].label) : [],
  }));
  return { objects, attributes };
}

/** The file's own rows and columns need not be the project's, if its list has the columns for them. */
function labelsIn(table: ImportedTable, axis: Axis, columns: string[]): string[] {
  const { list } = table;
  const places = columns.map((name) => list?.columns.indexOf(name) ?? -1);
  if (!list || places.length === 0 || places.includes(-1)) return table[axis].map(({ label }) => label);
  return [...new Set(list.lines.map((texts) => labelIn(texts, places)))].filter(Boolean);
}

/** Graves are numbered from 1 in every cemetery, so it takes known attributes to make a file a related one. */
export function intentFor(outline: Outline, table: ImportedTable): Intent {
  const [objects, attributes] = AXES.map((axis) => {
    const [own, read] = [outline[axis].labels, labelsIn(table, axis, outline[axis].columns)].map(
      (labels) => new Set(labels.map(bareSpelling)),
    );
    const shared = [...read].filter((label) => own.has(label)).length;
    return { ofProject: shared / Math.max(1, own.size), ofFile: shared / Math.max(1, read.size) };
  });
  if (attributes.ofFile < LARGELY && attributes.ofProject < LARGELY) return 'new';
  return objects.ofProject > LARGELY ? 'update' : 'add';
}
