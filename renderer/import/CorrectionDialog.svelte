<script lang="ts">
  import type { Correction } from '../../core/edits/correction';
  import { formatCount } from '../../core/wording';
  import { workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';

  const { correction, onback, ondone }: { correction: Correction; onback: () => void; ondone: () => void } = $props();

  const MOST_LISTED = 300;

  function apply(): void {
    workspace.edit(correction.edit);
    ondone();
  }
</script>

<Dialog title="What will change" onclose={onback}>
  <p class="muted">Rows and columns are matched by label. Notes and annotations stay, and the update can be undone.</p>
  {#each correction.changes as { heading, items } (heading)}
    <details open={items.length <= 12}>
      <summary>{heading} ({formatCount(items.length)})</summary>
      <ul>
        {#each items.slice(0, MOST_LISTED) as item, index (index)}<li>{item}</li>{/each}
        {#if items.length > MOST_LISTED}<li class="muted">and {formatCount(items.length - MOST_LISTED)} more</li>{/if}
      </ul>
    </details>
  {:else}
    <p>Nothing: the file holds the same table as the project.</p>
  {/each}

  {#snippet footer()}
    <button onclick={onback}>Back</button>
    <button class="primary" disabled={correction.changes.length === 0} onclick={apply}>Apply the changes</button>
  {/snippet}
</Dialog>

<style>
  ul {
    padding-left: 14px;
  }
</style>
