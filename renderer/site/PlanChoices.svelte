<script lang="ts">
  import { compareLabels } from '../../core/wording';
  import ColourChoice from '../plots/ColourChoice.svelte';
  import { changeChart } from '../plots/options';
  import { say, workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';

  const { planAttribute, planByStage, planLabels } = $derived(workspace.analysis.chart);
  const attributes = $derived(
    [...(workspace.result?.attributes ?? [])].sort((a, b) => compareLabels(a.label, b.label)),
  );
</script>

<ColourChoice />
<Choice
  label="Show"
  value={attributes.some(({ id }) => id === planAttribute) ? planAttribute : null}
  options={[[null, say('All objects')], ...attributes.map(({ id, label }) => [id, `With ${label}`] as const)]}
  onchange={(attribute) => changeChart({ planAttribute: attribute })}
/>
<div class="checks">
  <Check
    label="A plan for each stage"
    checked={planByStage}
    onchange={(byStage) => changeChart({ planByStage: byStage })}
  />
  <Check label="Labels" checked={planLabels} onchange={(shown) => changeChart({ planLabels: shown })} />
</div>

<style>
  .checks {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 12px;
    min-height: 28px;
  }
</style>
