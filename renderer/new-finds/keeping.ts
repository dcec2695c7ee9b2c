import type { Dated } from '../../core/edits/placing/dating';
import { keepNewFinds } from '../../core/edits/placing/keep';
import { listed, message, quoted } from '../../core/language/message';
import { asStored } from '../../core/model/project';
import { messages } from '../state/messages.svelte';
import { workspace } from '../state/workspace.svelte';

/** Returns whether they were kept. A refusal is shown, and so are labels that had to change. */
export function keep(dated: Dated): boolean {
  const earlier = messages.shown;
  if (!workspace.edit(() => keepNewFinds(dated), asStored(workspace.analyzed))) return false;
  const labels = listed(dated.rows.map(({ label }) => quoted(label)));
  if (!messages.shown || messages.shown === earlier)
    messages.show(
      'done',
      message(workspace.analysis.finished ? 'new-finds-kept-finished' : 'new-finds-kept', { labels }),
    );
  return true;
}
