<script lang="ts">
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { methodsParagraph } from '../../core/interpretation/methods';
  import { chartOptionsSchema } from '../../core/model/chart-options';
  import { FORMAT_NAMES, type ExportFormat } from '../../core/model/formats';
  import { act } from '../state/actions';
  import { messages } from '../state/messages.svelte';
  import { workspace } from '../state/workspace.svelte';
  import Choice from '../ui/Choice.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import { copyChart, copyText, exportAs } from './exporting';
  import { changeChart } from './options';

  const { result }: { result: Interpretation } = $props();

  const PAGES = { fit: 'Automatic', width: 'A given width', A4: 'A4 paper', A3: 'A3 paper', Letter: 'Letter paper' };
  const { chart } = $derived(workspace.analysis);
  let busy = $state(false);

  async function run(work: () => Promise<void>): Promise<void> {
    busy = true;
    await messages.attempt(work);
    busy = false;
  }
</script>

{#snippet exporter(format: ExportFormat, words: string, primary = false)}
  <button
    class:primary
    aria-label="Export {words}…"
    title={FORMAT_NAMES[format]}
    disabled={busy}
    onclick={() => run(() => exportAs(format))}
  >
    {words}
  </button>
{/snippet}

<div class="stack" aria-busy={busy}>
  <h3>{busy ? 'Exporting…' : 'Export'}</h3>
  <div class="sizes">
    <Choice label="Size" value={chart.page} options={PAGES} onchange={(page) => changeChart({ page })} />
    {#if chart.page === 'width'}<NumberField
        label="mm"
        value={chart.widthMm}
        schema={chartOptionsSchema.shape.widthMm}
        onchange={(widthMm) => changeChart({ widthMm })}
      />{/if}
    <NumberField
      label="PNG dpi"
      value={chart.dpi}
      schema={chartOptionsSchema.shape.dpi}
      onchange={(dpi) => changeChart({ dpi })}
    />
  </div>
  <div class="row">
    {@render exporter('pdf', 'PDF', true)}
    {@render exporter('svg', 'SVG')}
    {@render exporter('png', 'PNG')}
    <button aria-label="Copy the chart" disabled={busy} onclick={() => run(copyChart)}>Copy</button>
    <button onclick={() => act('print')}>Print</button>
  </div>
  <div class="row">
    {@render exporter('html', 'Report')}
    {@render exporter('xlsx', 'Excel')}
    {@render exporter('csv', 'CSV')}
    {@render exporter('json', 'JSON')}
  </div>
  <button
    class="link small"
    disabled={result.outOfDate}
    onclick={() => messages.attempt(() => copyText(methodsParagraph(workspace.project, result)))}
  >
    Copy the methods paragraph
  </button>
</div>

<style>
  .sizes {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 4px;
  }
  /* With a width to give, the two numbers get a line of their own. */
  .sizes > :global(:first-child:nth-last-child(3)) {
    grid-column: span 2;
  }
  .row {
    gap: 3px;
  }
  .row button {
    flex: auto;
    padding-inline: 3px;
  }
</style>
