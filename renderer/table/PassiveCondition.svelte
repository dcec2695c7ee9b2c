<script lang="ts">
  import type { Condition } from '../../core/model/choices/scope';
  import { fieldTally } from '../../core/model/records/kinds';
  import { nameOfColumn } from '../../core/tabulation/losses';
  import ValueChecks from '../records/ValueChecks.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import ReasonField from '../typology/ReasonField.svelte';

  /** The values of one field that make an object passive. `null` ends the condition. */
  const { condition, onchange }: { condition: Condition; onchange: (values: string[] | null) => void } = $props();

  const field = $derived(nameOfColumn(workspace.project, condition.id));
</script>

<ValueChecks
  label={t('passive-condition', { field })}
  ending={t('passive-condition-end', { field })}
  tally={fieldTally(workspace.project.objects, condition.id)}
  values={condition.values}
  {onchange}
>
  {#if condition.values.length > 0}<ReasonField subjects={[condition.id]} />{/if}
</ValueChecks>
