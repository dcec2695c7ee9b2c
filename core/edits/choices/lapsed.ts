import { decisionsOf, type Decision } from '../../interpretation/decisions';
import { listed, message, quoted, type Message } from '../../language/message';
import type { Project } from '../../model/project';
import { applicable } from '../../wording';

const KINDS = ['excluded', 'ignored', 'variant', 'merge'] as const;

/** What the analysis had decided about rows and columns that it no longer has. It is kept, but does not apply. */
export function lapsedDecisions(before: Project, after: Project): Message[] {
  const keyOf = ({ kind, subject }: Decision): string => `${kind} ${subject}`;
  const decided = decisionsOf(before);
  const applying = new Set(decided.length > 0 ? decisionsOf(after).map(keyOf) : []);
  return applicable(
    KINDS.map((kind) => {
      const lapsed = decided.filter((decision) => decision.kind === kind && !applying.has(keyOf(decision)));
      const labels = listed(lapsed.map(({ label }) => quoted(label)));
      return lapsed.length > 0 && message(`choice-lapsed-${kind}`, { labels });
    }),
  );
}
