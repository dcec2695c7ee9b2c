<script lang="ts">
  import type { Correction } from '../../core/edits/imports/correction';
  import { say, t } from '../state/workspace.svelte';

  /** `nothing` is said if there are none. */
  const { changes, nothing }: { changes: Correction['changes']; nothing: string } = $props();

  const MOST_LISTED = 300;
  const MOST_OPEN = 12;
</script>

{#each changes as { heading, items }, at (at)}
  <details open={items.length <= MOST_OPEN}>
    <summary>{t('bracketed', { text: heading, aside: items.length })}</summary>
    <ul>
      {#each items.slice(0, MOST_LISTED) as item, index (index)}<li>{say(item)}</li>{/each}
      {#if items.length > MOST_LISTED}<li class="muted">
          {t('ui-and-more', { count: items.length - MOST_LISTED })}
        </li>{/if}
    </ul>
  </details>
{:else}
  <p>{nothing}</p>
{/each}

<style>
  ul {
    padding-left: 14px;
  }
</style>
