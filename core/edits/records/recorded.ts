import { listed, message, quoted } from '../../language/message';
import { recordsOf, type Project } from '../../model/project';
import { byId, type Field, type Id } from '../../model/records/table';
import { Problem } from '../../problem';

/** The records, for an edit that only makes sense of rows, columns or fields that are in them. */
export function recordsWith(project: Project, ids: readonly Id[]): Project {
  const records = recordsOf(project);
  const recorded = byId([...records.objects, ...records.attributes, ...records.fields]);
  const lines: readonly Field[] = [...project.objects, ...project.attributes, ...project.fields];
  const derived = lines.filter(({ id }) => ids.includes(id) && !recorded.has(id)).map(({ label }) => quoted(label));
  if (derived.length > 0)
    throw new Problem(message('revise-not-recorded', { labels: listed(derived), count: derived.length }));
  return records;
}
