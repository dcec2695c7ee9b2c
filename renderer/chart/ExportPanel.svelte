<script lang="ts">
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { FORMAT_NAMES, type ExportFormat } from '../../core/model/files/formats';
  import { copyChart, copyMethods, exportAs } from '../plots/exporting';
  import { act } from '../state/actions';
  import { exporting } from '../state/exporting.svelte';
  import { messages } from '../state/messages.svelte';
  import SizeChoices from './SizeChoices.svelte';

  const { result }: { result: Interpretation } = $props();

  const busy = $derived(exporting.isBusy);
</script>

{#snippet exporter(format: ExportFormat, words: string, primary = false)}
  <button
    class:primary
    aria-label="Export {words}…"
    title={FORMAT_NAMES[format]}
    disabled={busy}
    onclick={() => messages.attempt(() => exportAs(format))}
  >
    {words}
  </button>
{/snippet}

<div class="stack" aria-busy={busy}>
  <h3>Export</h3>
  <SizeChoices />
  <div class="row">
    {@render exporter('pdf', 'PDF', true)}
    {@render exporter('svg', 'SVG')}
    {@render exporter('png', 'PNG')}
    <button aria-label="Copy the chart" disabled={busy} onclick={() => messages.attempt(copyChart)}>Copy</button>
    <button onclick={() => act('print')}>Print</button>
  </div>
  <div class="row">
    {@render exporter('html', 'Report')}
    {@render exporter('xlsx', 'Excel')}
    {@render exporter('csv', 'CSV')}
    {@render exporter('json', 'JSON')}
  </div>
  <button class="link small" disabled={result.outOfDate} onclick={() => messages.attempt(() => copyMethods(result))}>
    Copy the methods paragraph
  </button>
</div>

<style>
  .row {
    gap: 3px;
  }
  .row button {
    flex: auto;
    padding-inline: 3px;
  }
</style>
