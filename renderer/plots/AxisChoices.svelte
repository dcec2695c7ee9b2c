<script lang="ts">
  import { percent } from '../../core/wording';
  import { say, workspace } from '../state/workspace.svelte';
  import Choice from '../ui/Choice.svelte';
  import ColourChoice from './ColourChoice.svelte';
  import { changeChart } from './options';

  const { axes, points } = $derived(workspace.analysis.chart);
  const options = $derived(
    (workspace.result?.run.ordination.axes ?? []).map(
      ({ share }, index) => [index + 1, `Axis ${index + 1} (${percent(share)})`] as const,
    ),
  );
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
  options={{ both: 'Both', objects: say('Objects'), attributes: say('Attributes') }}
  onchange={(shown) => changeChart({ points: shown })}
/>
<ColourChoice />
