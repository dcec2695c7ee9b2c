// What `inspect` prints.
import { describeContents, tableContents } from '../core/model/contents';
import type { Project } from '../core/model/project';
import { indexById } from '../core/model/records/table';
import { counted, listed, quoted } from '../core/wording';

const MOST_LABELS = 12;

export function tableJson(project: Project): Record<string, unknown> {
  const columnOf = indexById(project.attributes);
  const cells = project.objects.flatMap(({ id }, row) =>
    [...(project.cells.get(id) ?? [])]
      .map(([attribute, value]) => [row, columnOf.get(attribute) ?? 0, value] as const)
      .sort((a, b) => a[1] - b[1]),
  );
  return {
    objects: project.objects.map(({ label }) => label),
    attributes: project.attributes.map(({ label }) => label),
    cells,
    ...(project.analyses.length > 1 && { analyses: project.analyses.map(({ name }) => name) }),
  };
}

export function tableText(project: Project): string {
  const labels = (items: readonly { label: string }[]): string =>
    listed(
      items.map(({ label }) => label),
      MOST_LABELS,
    );
  const analyses = project.analyses.map(
    ({ id, name }) => quoted(name) + (id === project.currentAnalysis ? ' (current)' : ''),
  );
  return [
    `${counted(project.objects.length, 'object')} × ${counted(project.attributes.length, 'attribute')}, ${describeContents(tableContents(project))}`,
    `Objects: ${labels(project.objects)}`,
    `Attributes: ${labels(project.attributes)}`,
    ...(project.fields.length > 0 ? [`Fields: ${labels(project.fields)}`] : []),
    ...(project.analyses.length > 1 ? [`Analyses: ${listed(analyses, Infinity)}`] : []),
  ].join('\n');
}
