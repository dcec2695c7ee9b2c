<script lang="ts">
  import type { TableObject } from '../../core/model/records/table';
  import ItemLink from '../ui/ItemLink.svelte';

  const { heading, label, objects }: { heading: string; label: string; objects: TableObject[] } = $props();
</script>

<div class="stack">
  <h3>{heading}</h3>
  <ul class="row wrap" aria-label={label}>
    {#each objects as object (object.id)}
      <li><ItemLink axis="objects" id={object.id} label={object.label} /></li>
    {/each}
  </ul>
</div>

<style>
  ul.row {
    gap: 2px 12px;
  }
</style>
