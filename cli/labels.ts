import type { Id } from '../core/model/table';
import { Problem } from '../core/problem';
import { listed, quoted } from '../core/wording';

/** The id of what an option names. */
export function idOf(items: readonly { id: Id; label: string }[], label: string, kind: string): Id {
  const found = items.find((item) => item.label === label);
  if (!found)
    throw new Problem(
      `There is no ${kind} called ${quoted(label)}. There ${items.length > 0 ? `are ${listed(items.map((item) => quoted(item.label)))}` : 'is none at all'}.`,
    );
  return found.id;
}
