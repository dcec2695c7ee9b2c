<script lang="ts">
  import { likelyCoordinates } from '../../core/edits/records/coordinates';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { FIGURE_FORMATS, FORMAT_NAMES, type ExportFormat } from '../../core/model/files/formats';
  import { copyChart, copyMethods, exportAs, exportFigures } from '../plots/exporting';
  import { act } from '../state/actions';
  import { exporting } from '../state/exporting.svelte';
  import { messages } from '../state/messages.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Menu from '../ui/Menu.svelte';
  import Fold from './Fold.svelte';

  const { result }: { result: Interpretation } = $props();

  const busy = $derived(exporting.isBusy);

  function showPlan(): void {
    workspace.view = 'checks';
    workspace.checksTab = 'plan';
  }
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

<fieldset aria-busy={busy}>
  <legend>{t('figures-this')}</legend>
  <div class="row">
    {#each FIGURE_FORMATS as format (format)}{@render exporter(format, format.toUpperCase(), format === 'pdf')}{/each}
    <button aria-label={t('chart-copy-chart')} disabled={busy} onclick={() => messages.attempt(copyChart)}>
      {t('chart-copy')}
    </button>
    <button onclick={() => act('print')}>{t('chart-print')}</button>
  </div>
</fieldset>

<fieldset class="stack" disabled={busy}>
  <legend>{t('figures-all')}</legend>
  <Menu
    label={t('figures-export-all')}
    title={t('figures-export-all-tip')}
    options={FIGURE_FORMATS.map((format) => [format, say(FORMAT_NAMES[format])] as const)}
    onchoose={(format) => messages.attempt(() => exportFigures(format))}
  />
</fieldset>

<fieldset class="stack">
  <legend>{t('figures-chapter')}</legend>
  <div class="row">
    {@render exporter('docx', 'Word')}
    {@render exporter('html', t('figures-web-page'))}
    {@render exporter('xlsx', 'Excel')}
    {#if workspace.project.coordinates}{@render exporter('gpkg', 'GeoPackage')}{/if}
  </div>
  {#if !workspace.project.coordinates && likelyCoordinates(workspace.project)}
    <button class="link small" onclick={showPlan}>{t('gis-choose-first')}</button>
  {/if}
  <Fold label={t('figures-data')}>
    <div class="row">
      {@render exporter('csv', 'CSV')}
      {@render exporter('json', 'JSON')}
    </div>
    <button class="link small" disabled={result.outOfDate} onclick={() => messages.attempt(() => copyMethods(result))}>
      {t('chart-copy-methods')}
    </button>
  </Fold>
</fieldset>

<style>
  .link {
    text-align: left;
    white-space: normal;
  }
  .row {
    flex-wrap: wrap;
    gap: 3px;
  }
  .row button {
    flex: auto;
    padding-inline: 3px;
  }
</style>
