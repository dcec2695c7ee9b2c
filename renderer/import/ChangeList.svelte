<script lang="ts">
  import type { Correction } from '../../core/edits/imports/correction';
  import { formatCount } from '../../core/wording';
  import { say } from '../state/workspace.svelte';

  /** `nothing` is said if there are none. */
  const { changes, nothing }: { changes: Correction['changes']; nothing: string } = $props();

  const MOST_LISTED = 300;
  const MOST_OPEN = 12;
</script>

{#each changes as { heading, items } (heading)}
  <details open={items.length <= MOST_OPEN}>
    <summary>{say(heading)} ({formatCount(items.length)})</summary>
    <ul>
      {#each items.slice(0, MOST_LISTED) as item, index (index)}<li>{item}</li>{/each}
      {#if items.length > MOST_LISTED}<li class="muted">and {formatCount(items.length - MOST_LISTED)} more</li>{/if}
    </ul>
  </details>
{:else}
  <p>{say(nothing)}</p>
{/each}

<style>
  ul {
    padding-left: 14px;
  }
</style>
