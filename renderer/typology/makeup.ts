// What a row or column of an analysis is made of, and what it has from there.
import { listed, message, quoted, type Message } from '../../core/language/message';
import { analysisOf, recordsOf, type Project } from '../../core/model/project';
import { byId, type Id, type Line } from '../../core/model/records/table';
import { describeLoss, nameOfColumn } from '../../core/tabulation/losses';
import { applicable } from '../../core/wording';
import { labelOf, listedLabels, quotedLabels } from './labels';

function origin(project: Project, id: Id, sources: readonly Id[]): Message[] {
  const { merges, variants, objectsBy, attributesBy } = analysisOf(project).choices;
  const variant = variants.find((candidate) => candidate.id === id);
  if (variant) {
    const objects = project.objects.filter((object) => project.cells.get(object.id)?.get(id)).map((line) => line.id);
    const label = labelOf(project, variant.of);
    return objects.length > 0
      ? [message('typology-made-as-variant', { label, objects: listedLabels(project, objects) })]
      : [message('typology-part-of', { labels: quoted(label) })];
  }
  if (merges.some((merge) => merge.id === id))
    return [message('typology-made-by-merge', { labels: quotedLabels(project, sources) })];
  if (project.objects.some((object) => object.id === id)) {
    const field = nameOfColumn(project, objectsBy);
    return sources.length > 0
      ? [message('typology-made-by-grouping', { field, labels: listedLabels(project, sources) })]
      : [];
  }
  const columns = listed(attributesBy.map((column) => quoted(nameOfColumn(project, column))));
  return applicable([
    message('typology-made-of-columns', { columns }),
    sources.length > 0 && message('typology-part-of', { labels: quotedLabels(project, sources) }),
  ]);
}

/** The years of a type, or the date of a group of objects, unless it was given them itself. */
function inheritedYears(project: Project, id: Id): string | undefined {
  const records = recordsOf(project);
  if (id in project.typeDates) return id in records.typeDates ? undefined : project.typeDates[id];
  const field = project.dating?.field;
  if (field === undefined || byId(records.derivedObjects).get(id)?.fields[field]) return undefined;
  return byId(project.objects).get(id)?.fields[field];
}

function inheritance(project: Project, { id, label }: Line): Message[] {
  const years = inheritedYears(project, id);
  const mark = id in recordsOf(project).hints ? undefined : project.hints[id];
  const lost = (project.derivation?.losses ?? []).filter(
    ({ code, labels }) => ['type-dates', 'marks', 'field'].includes(code) && labels.includes(label),
  );
  return applicable([
    !!years && message('typology-inherits-years', { years }),
    mark !== undefined && message(`typology-inherits-${mark.end}`),
    ...lost.map((loss) => describeLoss(project, { ...loss, labels: [label], count: 1 })),
  ]);
}

/** Nothing, for one that is as recorded. */
export function makeupOf(project: Project, line: Line): Message[] {
  const sources = project.derivation?.makeup.get(line.id);
  const split = analysisOf(project).choices.variants.flatMap(({ id, of }) => (of === line.id ? [id] : []));
  return [
    ...(sources ? [...origin(project, line.id, sources), ...inheritance(project, line)] : []),
    ...(split.length > 0 ? [message('typology-has-variants', { labels: quotedLabels(project, split) })] : []),
  ];
}
