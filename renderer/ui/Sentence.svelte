<script lang="ts">
  import type { Snippet } from 'svelte';

  /** A sentence with a link or other markup in it, wherever the language puts the value that `around` is given. */
  const { around, children }: { around: (slot: string) => string; children: Snippet } = $props();

  const SLOT = '\ufffc';
  const [before, after] = $derived(around(SLOT).split(SLOT));
</script>

{before}{@render children()}{after}
