<script lang="ts">
  import type { TableEditing } from '../grid/editing.svelte';

  const { editing }: { editing: TableEditing } = $props();
</script>

<div class="row">
  <button title="Copies the top row down (Ctrl+D)" onclick={() => editing.fill('down')}>Fill down</button>
  <button title="Copies the left column across (Ctrl+R)" onclick={() => editing.fill('right')}>Fill right</button>
</div>
