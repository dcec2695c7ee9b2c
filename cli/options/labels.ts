import { listed, message, quoted } from '../../core/language/message';
import type { Project } from '../../core/model/project';
import { cleanLabel } from '../../core/model/records/cell-text';
import { labelSet, type Field, type Id } from '../../core/model/records/table';
import { Problem } from '../../core/problem';

/** Says so if the column is there, but among the finds. */
export function fieldCalled({ fields, attributes }: Project, label: string): Field {
  if (!labelSet(fields).has(label) && labelSet(attributes).has(label))
    throw new Problem(message('command-column-is-finds', { label }));
  return { id: idOf(fields, label, 'field'), label };
}

type Kind = 'field' | 'object' | 'attribute' | 'line' | 'stage' | 'strand' | 'analysis';

/** The id of what an option names. */
export function idOf(items: readonly { id: Id; label: string }[], label: string, kind: Kind): Id {
  const found = items.find((item) => item.label === label);
  if (found) return found.id;
  const labels = listed(items.map((item) => quoted(item.label)));
  throw new Problem(message('command-unknown-label', { kind, label, count: items.length, labels }));
}

/** The attribute or object with this label. Where both have it, `attribute:` or `object:` before it says which. */
export function lineCalled({ attributes, objects }: Project, label: string): Id {
  const lines = [
    ...attributes.map((line) => ({ ...line, kind: 'attribute' })),
    ...objects.map((line) => ({ ...line, kind: 'object' })),
  ];
  const plain = lines.filter((line) => line.label === label);
  if (plain.length > 1) throw new Problem(message('command-label-of-both', { label }));
  const named = plain[0] ?? lines.find((line) => `${line.kind}:${line.label}` === label);
  return named?.id ?? idOf(lines, label, 'line');
}

/** Of NAME=VALUE. A name may hold an equals sign too. */
export function splitAtName(named: readonly Field[], text: string): { name: string; value: string } {
  const places = [...text.matchAll(/=/g)].map(({ index }) => index);
  const nameBefore = (place: number): string => cleanLabel(text.slice(0, place));
  const at = places.find((place) => labelSet(named).has(nameBefore(place))) ?? places[0];
  return { name: nameBefore(at), value: cleanLabel(text.slice(at + 1)) };
}
