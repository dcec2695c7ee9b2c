<script lang="ts">
  import { caComparison } from '../../core/interpretation/evidence/against-order';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { indexById, type Id } from '../../core/model/records/table';
  import ItemLink from '../ui/ItemLink.svelte';

  const { result, lit }: { result: Interpretation; lit: ReadonlySet<Id> } = $props();

  const MOST_LISTED = 1000;
  const comparison = $derived(caComparison(result));
  const rowOf = $derived(indexById(result.objects));
  const byCa = $derived((comparison?.order ?? []).flatMap((id) => rowOf.get(id) ?? []));
  const ours = $derived([...byCa].sort((a, b) => a - b));
</script>

{#snippet cell(row: number)}
  {@const { id, label } = result.objects[row]}
  <td class:lit={lit.has(id)} style:border-left-color={result.stages[result.stageOfRow[row]].colour}>
    <ItemLink axis="objects" {id} {label} title={label} />
  </td>
{/snippet}

{#if comparison}
  <section class="stack" aria-label="The two orders">
    <p title="Kendall’s τ: 1 is the same order, 0 is no relation"><b>Agreement: {comparison.tau.toFixed(2)} of 1</b></p>
    <table class="small">
      <thead><tr><th>Petrie</th><th>CA, axis 1</th></tr></thead>
      <tbody>
        {#each ours.slice(0, MOST_LISTED) as row, rank (row)}<tr>
            {@render cell(row)}{@render cell(byCa[rank])}
          </tr>{/each}
      </tbody>
    </table>
    {#if ours.length > MOST_LISTED}<p class="muted small">The rest are in the exports.</p>{/if}
  </section>
{/if}

<style>
  section {
    flex: none;
    width: 190px;
    padding: 10px;
    overflow: auto;
    border-left: 1px solid var(--line);
  }
  table {
    width: 100%;
    border-spacing: 2px 0;
    table-layout: fixed;
  }
  th {
    text-align: left;
  }
  td {
    padding: 0 0 0 5px;
    border-left: 4px solid;
  }
  .lit {
    background: var(--accent-soft);
  }
</style>
