<script lang="ts">
  import { BODIES } from '../../core/chart/matrix/matrix-chart';
  import { labelledAxes } from '../../core/chart/pages/one-page';
  import { LABEL_KEYS, LABEL_STYLES, chartOptionsSchema } from '../../core/model/choices/chart-options';
  import { changeChart } from '../plots/options';
  import { t, workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';
  import NumberField from '../ui/NumberField.svelte';

  const STYLES = ['auto', ...LABEL_STYLES] as const;
  /** About as many as a page has room for. */
  const COMMONEST = 20;
  const { chart } = $derived(workspace.analysis);
  const axes = $derived(labelledAxes(chart));
  const attributes = $derived(workspace.result?.attributes.length ?? 0);
</script>

{#if axes.length > 0}
  <div class="stack">
    <h3>{t('chart-saving-room')}</h3>
    {#each axes as axis (axis)}
      <Choice
        label={t('chart-labels-of', { side: axis })}
        value={chart[LABEL_KEYS[axis]]}
        options={STYLES.map((style) => [style, t(`chart-label-style-${style}`, { side: axis })] as const)}
        onchange={(style) => changeChart({ [LABEL_KEYS[axis]]: style })}
      />
    {/each}
    {#if chart.kind in BODIES}
      <Check
        label={t('chart-pool-stages')}
        checked={chart.poolStages}
        onchange={(poolStages) => changeChart({ poolStages })}
      />
      <Check
        label={t('chart-pool-rare')}
        title={t('chart-pool-rare-tip')}
        checked={chart.commonest !== null}
        onchange={(pools) => changeChart({ commonest: pools ? Math.min(COMMONEST, Math.ceil(attributes / 2)) : null })}
      />
      {#if chart.commonest !== null}
        <NumberField
          label={t('chart-keep-commonest')}
          value={chart.commonest}
          schema={chartOptionsSchema.shape.commonest}
          onchange={(commonest) => changeChart({ commonest })}
        />
      {/if}
    {/if}
  </div>
{/if}
