<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';
  import { t } from '../state/workspace.svelte';

  /** A table that scrolls by itself, and shows more of its rows when asked. */
  interface Props {
    label: string;
    headings: string[];
    items: Item[];
    cells: Snippet<[Item]>;
  }

  const { label, headings, items, cells }: Props = $props();

  const AT_A_TIME = 300;
  let shown = $state(AT_A_TIME);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="scroll" tabindex="0" role="group" aria-label={t('ui-scrolling', { label })}>
  <table class="list" aria-label={label}>
    <thead>
      <tr>
        {#each headings as heading, index (index)}<th>{heading}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each items.slice(0, shown) as item, index (index)}<tr>{@render cells(item)}</tr>{/each}
    </tbody>
  </table>
  {#if items.length > shown}
    <button class="link" onclick={() => (shown += AT_A_TIME)}>
      {t('ui-show-more', { count: items.length - shown })}
    </button>
  {/if}
</div>

<style>
  .scroll {
    max-height: 340px;
    overflow: auto;
  }
  th {
    position: sticky;
    top: 0;
    background: var(--surface);
  }
</style>
