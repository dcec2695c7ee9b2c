<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, children }: { label: string; children: Snippet } = $props();
</script>

<details>
  <summary>{label}</summary>
  <div class="stack">{@render children()}</div>
</details>

<style>
  div {
    margin: 8px 0;
  }
</style>
