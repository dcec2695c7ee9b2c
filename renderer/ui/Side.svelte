<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, right = false, children }: { label: string; right?: boolean; children: Snippet } = $props();
</script>

<section class="stack loose" class:right aria-label={label}>{@render children()}</section>

<style>
  section {
    position: relative;
    flex: none;
    width: clamp(220px, 17vw, 320px);
    padding: 12px;
    overflow: hidden auto;
    border-right: 1px solid var(--line);
  }
  /* How long a button's text is depends on the language and the nouns. */
  section :global(.stack > button) {
    white-space: normal;
  }
  .right {
    width: clamp(260px, 20vw, 380px);
    border-right: 0;
    border-left: 1px solid var(--line);
  }
</style>
