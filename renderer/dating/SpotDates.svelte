<script lang="ts">
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { entriesOf } from '../../core/interpretation/output/entries';
  import { spotDateLegend, spotDateTable } from '../../core/interpretation/output/spot-dates';
  import { amount } from '../../core/language/message';
  import { exportAs } from '../plots/exporting';
  import { exporting } from '../state/exporting.svelte';
  import { messages } from '../state/messages.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import ItemLink from '../ui/ItemLink.svelte';
  import LongList from '../ui/LongList.svelte';

  /** The list that the workbook and the report hold. It is worked out only when it is unfolded. */
  const { result }: { result: Interpretation } = $props();

  /** A range of years is no longer, and stays on one line. */
  const SHORT = 18;
  let open = $state(false);
  const { project, words } = $derived(workspace);
  const table = $derived(spotDateTable(project, result, words));
  const lines = $derived(
    entriesOf(project, result, words).map(({ object: { id, label } }, at) => ({ id, label, row: table[at + 1] })),
  );
</script>

{#snippet exporter(format: 'xlsx' | 'docx', name: string)}
  <button disabled={exporting.isBusy} onclick={() => messages.attempt(() => exportAs(format))}>
    {t('chart-export-as', { format: name })}
  </button>
{/snippet}

<details bind:open>
  <summary>{t('tables-spot-dates')}</summary>
  {#if open && table.length > 1}
    <div class="stack small">
      <p class="muted">{say(spotDateLegend(result))}</p>
      <div class="row">{@render exporter('xlsx', 'Excel')}{@render exporter('docx', 'Word')}</div>
      <LongList label={t('tables-spot-dates')} headings={table[0].map(String)} items={lines}>
        {#snippet cells({ id, label, row })}
          <td><ItemLink axis="objects" {id} {label} /></td>
          {#each row.slice(1) as cell, column (column)}<td class:whole={String(cell).length <= SHORT}>
              {typeof cell === 'number' ? say(amount(cell)) : cell}
            </td>{/each}
        {/snippet}
      </LongList>
    </div>
  {:else if open}
    <p>{t('dating-types-begin')}</p>
  {/if}
</details>

<style>
  .whole {
    white-space: nowrap;
  }
</style>
