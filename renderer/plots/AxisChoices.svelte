<script lang="ts">
  import { percent } from '../../core/language/message';
  import { t, workspace } from '../state/workspace.svelte';
  import Choice from '../ui/Choice.svelte';
  import ColourChoice from './ColourChoice.svelte';
  import { changeChart } from './options';

  const { axes, points } = $derived(workspace.analysis.chart);
  const options = $derived(
    (workspace.result?.run.ordination.axes ?? []).map(
      ({ share }, index) => [index + 1, t('plot-axis-choice', { axis: index + 1, share: percent(share) })] as const,
    ),
  );
</script>

<Choice
  label={t('plot-across')}
  value={axes[0]}
  {options}
  onchange={(axis) => changeChart({ axes: [axis, axis === axes[1] ? axes[0] : axes[1]] })}
/>
<Choice
  label={t('plot-up')}
  value={axes[1]}
  {options}
  onchange={(axis) => changeChart({ axes: [axis === axes[0] ? axes[1] : axes[0], axis] })}
/>
<Choice
  label={t('plot-points')}
  value={points}
  options={{
    both: t('plot-both'),
    objects: t('items-heading', { side: 'objects' }),
    attributes: t('items-heading', { side: 'attributes' }),
  }}
  onchange={(shown) => changeChart({ points: shown })}
/>
<ColourChoice />
