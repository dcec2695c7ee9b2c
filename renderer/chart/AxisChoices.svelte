<script lang="ts">
  import type { ChartOptions } from '../../core/model/chart-options';
  import { percent } from '../../core/wording';
  import { workspace } from '../state/workspace.svelte';
  import Choice from '../ui/Choice.svelte';
  import { changeChart } from './options';

  const { axes, points, colourBy } = $derived(workspace.analysis.chart);
  const options = $derived(
    (workspace.result?.run.ordination.axes ?? []).map(
      ({ share }, index) => [index + 1, `Axis ${index + 1} (${percent(share)})`] as const,
    ),
  );
  const colourings: [ChartOptions['colourBy'], string][] = $derived([
    ['stage', 'Stage'],
    ...(workspace.result?.strands.length ? [['strand', 'Strand'] as ['strand', string]] : []),
    ...workspace.project.fields.map(({ id, label }): [number, string] => [id, label]),
  ]);
</script>

<Choice
  label="Across"
  value={axes[0]}
  {options}
  onchange={(axis) => changeChart({ axes: [axis, axis === axes[1] ? axes[0] : axes[1]] })}
/>
<Choice
  label="Up"
  value={axes[1]}
  {options}
  onchange={(axis) => changeChart({ axes: [axis === axes[0] ? axes[1] : axes[0], axis] })}
/>
<Choice
  label="Points"
  value={points}
  options={{ both: 'Both', objects: 'Objects', attributes: 'Attributes' }}
  onchange={(shown) => changeChart({ points: shown })}
/>
<Choice
  label="Colour by"
  value={colourings.some(([by]) => by === colourBy) ? colourBy : 'stage'}
  options={colourings}
  onchange={(by) => changeChart({ colourBy: by })}
/>
