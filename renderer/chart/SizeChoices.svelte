<script lang="ts">
  import { chartOptionsSchema } from '../../core/model/choices/chart-options';
  import { changeChart } from '../plots/options';
  import { workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';
  import NumberField from '../ui/NumberField.svelte';

  const PAGES = { fit: 'Automatic', width: 'A given width', A4: 'A4 paper', A3: 'A3 paper', Letter: 'Letter paper' };
  const { chart } = $derived(workspace.analysis);
</script>

{#snippet number(key: 'widthMm' | 'heightMm' | 'dpi', label: string)}
  <NumberField
    {label}
    value={chart[key]}
    schema={chartOptionsSchema.shape[key]}
    onchange={(value) => changeChart({ [key]: value })}
  />
{/snippet}

<div class="sizes">
  <Choice label="Size" value={chart.page} options={PAGES} onchange={(page) => changeChart({ page })} />
  {@render number('dpi', 'PNG dpi')}
  {#if chart.page === 'width'}
    {@render number('widthMm', chart.onePage ? 'Max. width, mm' : 'Width, mm')}
    {#if chart.onePage}{@render number('heightMm', 'Max. height, mm')}{/if}
  {/if}
</div>
<Check
  label="One page"
  title="Squeezes the cells and, if need be, the labels, and keeps all text at 5 pt or more"
  checked={chart.onePage}
  onchange={(onePage) => changeChart({ onePage })}
/>

<style>
  .sizes {
    display: grid;
    grid-template-columns: minmax(0, 5fr) minmax(0, 4fr);
    gap: 4px;
  }
</style>
