<script lang="ts">
  import { dateScaleOf } from '../../core/dates/agreement';
  import type { ChartOptions } from '../../core/model/choices/chart-options';
  import { workspace } from '../state/workspace.svelte';
  import Choice from '../ui/Choice.svelte';
  import { changeChart } from './options';

  type Colouring = [ChartOptions['colourBy'], string];

  const { project, result, analysis } = $derived(workspace);
  const colourings: Colouring[] = $derived([
    ['stage', 'Stage'],
    ...(result?.strands.length ? [['strand', 'Strand'] satisfies Colouring] : []),
    ['order', 'Place in the order'],
    ...(dateScaleOf(project)
      ? [['date', result?.run.calendar ? 'Estimated year' : 'Known date'] satisfies Colouring]
      : []),
    ...project.fields.map(({ id, label }): Colouring => [id, label]),
  ]);
</script>

<Choice
  label="Colour by"
  value={colourings.find(([by]) => by === analysis.chart.colourBy)?.[0] ?? 'stage'}
  options={colourings}
  onchange={(colourBy) => changeChart({ colourBy })}
/>
