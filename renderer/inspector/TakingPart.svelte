<script lang="ts">
  import { leaveOut, makePassive } from '../../core/edits/analyses/analysis';
  import { exclusionOf } from '../../core/model/choices/choices';
  import { meetsConditions } from '../../core/model/choices/scope';
  import type { Attribute, Id, TableObject } from '../../core/model/records/table';
  import { nameOfColumn } from '../../core/tabulation/losses';
  import { t, workspace } from '../state/workspace.svelte';
  import ReasonField from '../typology/ReasonField.svelte';
  import Check from '../ui/Check.svelte';

  /** Leaving rows or columns out, making them passive, and the reason for either. */
  const { lines }: { lines: (TableObject | Attribute)[] } = $props();

  const { analysis } = $derived(workspace);
  const ids = $derived(lines.map(({ id }) => id));
  const isLeftOut = $derived(areAllIn(analysis.excluded));
  const isPassive = $derived(areAllIn(analysis.passive));
  const byField = $derived(
    analysis.filter.passive.find((condition) =>
      lines.every((line) => 'fields' in line && meetsConditions(line, [condition])),
    ),
  );

  function areAllIn(list: Id[]): boolean {
    const listed = new Set(list);
    return ids.every((id) => listed.has(id));
  }
</script>

<fieldset class="stack" disabled={analysis.finished !== null}>
  <Check
    label={t(workspace.project.analyses.length > 1 ? 'inspector-leave-out-of-this' : 'inspector-leave-out')}
    checked={isLeftOut}
    onchange={(leftOut) => workspace.edit((project) => leaveOut(project, ids, leftOut))}
  />
  {#if byField && !isPassive}
    {#if !isLeftOut}<p class="muted small">
        {t('passive-by-field', { field: nameOfColumn(workspace.project, byField.id) })}
      </p>{/if}
  {:else if analysis.currentRun !== null || isLeftOut || isPassive}
    <Check
      label={t('passive-check')}
      title={t('passive-tip')}
      checked={isPassive}
      onchange={(passive) =>
        workspace.edit((project) => (passive ? makePassive(project, ids) : leaveOut(project, ids, false)))}
    />
  {/if}
  {#if isLeftOut || isPassive}
    <ReasonField
      label={t(isLeftOut ? 'typology-reason-left-out' : 'passive-reason')}
      subjects={ids.map((id) => exclusionOf(analysis.choices, id))}
    />
  {/if}
</fieldset>
