<script lang="ts">
  import { dateScaleOf } from '../../core/dates/agreement';
  import type { ChartOptions } from '../../core/model/choices/chart-options';
  import { t, workspace } from '../state/workspace.svelte';
  import Choice from '../ui/Choice.svelte';
  import { changeChart, shownOptions } from './options';

  type Colouring = [ChartOptions['colourBy'], string];

  const { project, result } = $derived(workspace);
  const colourings: Colouring[] = $derived([
    ['stage', t('item-heading', { side: 'stages' })],
    ...(result?.strands.length ? [['strand', t('chart-strands')] satisfies Colouring] : []),
    ['order', t('plot-place')],
    ...(dateScaleOf(project)
      ? [['date', result?.run.calendar ? t('plot-estimated-year') : t('plot-known-date')] satisfies Colouring]
      : []),
    ...project.fields.map(({ id, label }): Colouring => [id, label]),
  ]);
</script>

<Choice
  label={t('plot-colour-by')}
  value={colourings.find(([by]) => by === shownOptions().colourBy)?.[0] ?? 'stage'}
  options={colourings}
  onchange={(colourBy) => changeChart({ colourBy })}
/>
