<script lang="ts">
  import { chartOptionsSchema } from '../../core/model/choices/chart-options';
  import { changeChart } from '../plots/options';
  import { t, workspace } from '../state/workspace.svelte';
  import Choice from '../ui/Choice.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import OptionCheck from './OptionCheck.svelte';

  const pages = $derived({
    fit: t('page-automatic'),
    width: t('page-given-width'),
    A4: t('page-paper', { name: 'A4' }),
    A3: t('page-paper', { name: 'A3' }),
    Letter: t('page-paper', { name: 'Letter' }),
  });
  const { chart } = $derived(workspace.analysis);
</script>

{#snippet number(key: 'widthMm' | 'heightMm' | 'leastType' | 'dpi', label: string)}
  <NumberField
    {label}
    value={chart[key]}
    schema={chartOptionsSchema.shape[key]}
    onchange={(value) => changeChart({ [key]: value })}
  />
{/snippet}

<Choice label={t('page-size')} value={chart.page} options={pages} onchange={(page) => changeChart({ page })} />
<OptionCheck key="onePage" label={t('page-one')} title={t('page-one-tip', { least: chart.leastType })} />
{#if chart.page === 'width'}
  {@render number('widthMm', chart.onePage ? t('page-most-width') : t('page-width'))}
  {#if chart.onePage}{@render number('heightMm', t('page-most-height'))}{/if}
{/if}
{@render number('leastType', t('figures-least-type'))}
{@render number('dpi', t('page-dpi'))}
