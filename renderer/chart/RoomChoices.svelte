<script lang="ts">
  import { BODIES } from '../../core/chart/matrix/matrix-chart';
  import { labelledAxes } from '../../core/chart/pages/one-page';
  import { LABEL_KEYS, chartOptionsSchema } from '../../core/model/choices/chart-options';
  import { changeChart } from '../plots/options';
  import { say, workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';
  import NumberField from '../ui/NumberField.svelte';

  const STYLES = {
    auto: 'As full as fits',
    full: 'In full',
    'no-prefix': 'Without the shared start',
    short: 'Shortened',
    numbers: 'Numbers with a key',
  };
  const LABELS = {
    objects: { label: 'Object labels', options: { ...STYLES, stages: 'Only the stages' } },
    attributes: { label: 'Attribute labels', options: { ...STYLES, stages: 'Only the characteristic' } },
  };
  /** About as many as a page has room for. */
  const COMMONEST = 20;
  const { chart } = $derived(workspace.analysis);
  const axes = $derived(labelledAxes(chart));
  const attributes = $derived(workspace.result?.attributes.length ?? 0);
</script>

{#if axes.length > 0}
  <div class="stack">
    <h3>Saving room</h3>
    {#each axes as axis (axis)}
      <Choice
        label={say(LABELS[axis].label)}
        value={chart[LABEL_KEYS[axis]]}
        options={LABELS[axis].options}
        onchange={(style) => changeChart({ [LABEL_KEYS[axis]]: style })}
      />
    {/each}
    {#if chart.kind in BODIES}
      <Check
        label="One row for each stage"
        checked={chart.poolStages}
        onchange={(poolStages) => changeChart({ poolStages })}
      />
      <Check
        label={say('Pool rare attributes')}
        title="They are added up in one column, “Other”. The analysis does not change."
        checked={chart.commonest !== null}
        onchange={(pools) => changeChart({ commonest: pools ? Math.min(COMMONEST, Math.ceil(attributes / 2)) : null })}
      />
      {#if chart.commonest !== null}
        <NumberField
          label="Keep the commonest"
          value={chart.commonest}
          schema={chartOptionsSchema.shape.commonest}
          onchange={(commonest) => changeChart({ commonest })}
        />
      {/if}
    {/if}
  </div>
{/if}
