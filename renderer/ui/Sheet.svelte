<script lang="ts">
  import type { Snippet } from 'svelte';

  /** A tab's page of text and tables, which scrolls. */
  const { children }: { children: Snippet } = $props();
</script>

<div class="stack loose">{@render children()}</div>

<style>
  div {
    position: relative;
    flex: 1;
    padding: 18px max(24px, 100% - 1100px) 18px 24px;
    overflow: auto;
  }
</style>
