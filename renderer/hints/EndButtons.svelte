<script lang="ts">
  import { markLines } from '../../core/edits/knowledge/hints';
  import { ENDS, type End } from '../../core/model/knowledge/hints';
  import type { Id } from '../../core/model/records/table';
  import { say, t, workspace } from '../state/workspace.svelte';
  import { inheritedMark } from './inherited';

  /** Marks objects or attributes as early or late. A second click takes the mark away, unless it is inherited. */
  const { ids, label }: { ids: Id[]; label: string } = $props();

  const inherited = $derived(ids.map((id) => inheritedMark(workspace.project, id)).find(Boolean));
  const isMarked = (end: End): boolean => ids.every((id) => workspace.project.hints[id]?.end === end);
</script>

<div role="group" aria-label={label}>
  {#each ENDS as end (end)}
    <button
      aria-pressed={isMarked(end)}
      disabled={Boolean(inherited) && isMarked(end)}
      title={inherited && isMarked(end) ? say(inherited) : undefined}
      onclick={() => workspace.edit((project) => markLines(project, ids, isMarked(end) ? null : end))}
    >
      {t(`hints-end-${end}`)}
    </button>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    flex: none;
  }
  button {
    min-height: 24px;
    padding: 1px 10px;
  }
  button:first-child {
    border-radius: 5px 0 0 5px;
  }
  button:last-child {
    margin-left: -1px;
    border-radius: 0 5px 5px 0;
  }
  button[aria-pressed='true'],
  button[aria-pressed='true']:hover:enabled {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
