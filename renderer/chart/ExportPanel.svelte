<script lang="ts">
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { FORMAT_NAMES, type ExportFormat } from '../../core/model/files/formats';
  import { copyChart, copyMethods, exportAs } from '../plots/exporting';
  import { act } from '../state/actions';
  import { exporting } from '../state/exporting.svelte';
  import { messages } from '../state/messages.svelte';
  import { say, t } from '../state/workspace.svelte';
  import SizeChoices from './SizeChoices.svelte';

  const { result }: { result: Interpretation } = $props();

  const busy = $derived(exporting.isBusy);
</script>

{#snippet exporter(format: ExportFormat, words: string, primary = false)}
  <button
    class:primary
    aria-label={t('chart-export-as', { format: words })}
    title={say(FORMAT_NAMES[format])}
    disabled={busy}
    onclick={() => messages.attempt(() => exportAs(format))}
  >
    {words}
  </button>
{/snippet}

<div class="stack" aria-busy={busy}>
  <h3>{t('chart-export')}</h3>
  <SizeChoices />
  <div class="row">
    {@render exporter('pdf', 'PDF', true)}
    {@render exporter('svg', 'SVG')}
    {@render exporter('png', 'PNG')}
    <button aria-label={t('chart-copy-chart')} disabled={busy} onclick={() => messages.attempt(copyChart)}>
      {t('chart-copy')}
    </button>
    <button onclick={() => act('print')}>{t('chart-print')}</button>
  </div>
  <div class="row">
    {@render exporter('html', t('chart-report'))}
    {@render exporter('xlsx', 'Excel')}
    {@render exporter('csv', 'CSV')}
    {@render exporter('json', 'JSON')}
  </div>
  <button class="link small" disabled={result.outOfDate} onclick={() => messages.attempt(() => copyMethods(result))}>
    {t('chart-copy-methods')}
  </button>
</div>

<style>
  .row {
    flex-wrap: wrap;
    gap: 3px;
  }
  .row button {
    flex: auto;
    padding-inline: 3px;
  }
</style>
