import type { Project } from '../../core/model/project';
import { labelSet, type Field, type Id } from '../../core/model/records/table';
import { Problem } from '../../core/problem';
import { listed, quoted } from '../../core/wording';

/** Says so if the column is there, but among the finds. */
export function fieldCalled({ fields, attributes }: Project, label: string): Field {
  if (!labelSet(fields).has(label) && labelSet(attributes).has(label))
    throw new Problem(
      `The column ${quoted(label)} was read as finds, not as a field. Name the columns of finds with --columns, and the others become fields.`,
    );
  return { id: idOf(fields, label, 'field'), label };
}

/** The id of what an option names. */
export function idOf(items: readonly { id: Id; label: string }[], label: string, kind: string): Id {
  const found = items.find((item) => item.label === label);
  if (found) return found.id;
  const others = items.length > 0 ? `are ${listed(items.map((item) => quoted(item.label)))}` : 'is none at all';
  throw new Problem(`There is no ${kind} called ${quoted(label)}. There ${others}.`);
}

/** The attribute or object with this label. Where both have it, `attribute:` or `object:` before it says which. */
export function lineCalled({ attributes, objects }: Project, label: string): Id {
  const lines = [
    ...attributes.map((line) => ({ ...line, kind: 'attribute' })),
    ...objects.map((line) => ({ ...line, kind: 'object' })),
  ];
  const plain = lines.filter((line) => line.label === label);
  if (plain.length > 1)
    throw new Problem(
      `Both an attribute and an object are called ${quoted(label)}. Write "attribute:${label}" or "object:${label}".`,
    );
  const named = plain[0] ?? lines.find((line) => `${line.kind}:${line.label}` === label);
  return named?.id ?? idOf(lines, label, 'attribute or object');
}
