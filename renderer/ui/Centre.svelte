<script lang="ts">
  import type { Snippet } from 'svelte';

  const { tabs, children }: { tabs?: Snippet; children: Snippet } = $props();
</script>

<div class="centre">
  {#if tabs}<div class="bar">{@render tabs()}</div>{/if}
  {@render children()}
</div>

<style>
  .bar {
    border-bottom: 1px solid var(--line);
    background: var(--canvas);
  }
  .centre {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    background: var(--surface);
  }
</style>
