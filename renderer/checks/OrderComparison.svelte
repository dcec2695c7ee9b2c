<script lang="ts">
  import { caComparison } from '../../core/interpretation/evidence/against-order';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { fixed } from '../../core/language/message';
  import { indexById, type Id } from '../../core/model/records/table';
  import { t } from '../state/workspace.svelte';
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
  <section class="stack" aria-label={t('tab-ca-orders')}>
    <p><b>{t('tab-ca-likeness', { tau: fixed(comparison.tau, 2) })}</b></p>
    <p class="muted small">{t('tab-ca-likeness-scale')}</p>
    <table class="small">
      <thead><tr><th>Petrie</th><th>{t('tab-ca-first-axis')}</th></tr></thead>
      <tbody>
        {#each ours.slice(0, MOST_LISTED) as row, rank (row)}<tr>
            {@render cell(row)}{@render cell(byCa[rank])}
          </tr>{/each}
      </tbody>
    </table>
    {#if ours.length > MOST_LISTED}<p class="muted small">{t('tab-ca-rest')}</p>{/if}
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
