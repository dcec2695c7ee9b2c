<script lang="ts">
  import ColourChoice from '../plots/ColourChoice.svelte';
  import { changeChart, shownOptions } from '../plots/options';
  import { t, workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';

  const { planAttribute, planByStage, planLabels } = $derived(shownOptions());
  const attributes = $derived(
    [...(workspace.result?.attributes ?? [])].sort((a, b) => workspace.words.compare(a.label, b.label)),
  );
</script>

<ColourChoice />
<Choice
  label={t('plan-show')}
  value={attributes.some(({ id }) => id === planAttribute) ? planAttribute : null}
  options={[
    [null, t('plan-show-all')],
    ...attributes.map(({ id, label }) => [id, t('plan-show-with', { label })] as const),
  ]}
  onchange={(attribute) => changeChart({ planAttribute: attribute })}
/>
<div class="checks">
  <Check
    label={t('plan-by-stage')}
    checked={planByStage}
    onchange={(byStage) => changeChart({ planByStage: byStage })}
  />
  <Check label={t('plan-labels')} checked={planLabels} onchange={(shown) => changeChart({ planLabels: shown })} />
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
