<script lang="ts">
  import { narrowing, type Condition } from '../../core/model/choices/scope';
  import { fieldTally } from '../../core/model/records/kinds';
  import { nameOfColumn } from '../../core/tabulation/losses';
  import ValueChecks from '../records/ValueChecks.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import ReasonField from '../typology/ReasonField.svelte';

  /** The values of one field to keep. */
  interface Props {
    condition: Condition;
    /** `null` ends the condition. */
    onchange: (values: string[] | null) => void;
    onpassive: () => void;
  }

  const { condition, onchange, onpassive }: Props = $props();

  const { objects } = $derived(workspace.project);
  const field = $derived(nameOfColumn(workspace.project, condition.id));
</script>

<ValueChecks
  label={t('table-filter-on', { field })}
  heading={field}
  ending={t('table-filter-end', { field })}
  tally={fieldTally(objects, condition.id)}
  values={condition.values}
  {onchange}
>
  {#snippet beside(value)}
    <button
      class="link small"
      aria-label={value ? t('table-filter-only-value', { value }) : t('table-filter-only-blank')}
      onclick={() => onchange([value])}
    >
      {t('table-filter-only')}
    </button>
  {/snippet}
  {#if narrowing([condition], objects).length > 0}
    <ReasonField subjects={[condition.id]} />
    <button class="link small" title={t('passive-tip')} onclick={onpassive}>{t('passive-instead')}</button>
  {/if}
</ValueChecks>

<style>
  button {
    flex: none;
  }
</style>
