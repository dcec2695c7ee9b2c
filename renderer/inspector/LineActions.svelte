<script lang="ts">
  import { leaveOut } from '../../core/edits/analyses/analysis';
  import { mergeAttributes } from '../../core/edits/choices/typology';
  import { mergeObjects } from '../../core/edits/records/merge-objects';
  import { changeLines, deleteLines, rename } from '../../core/edits/records/table';
  import { message } from '../../core/language/message';
  import type { Attribute, Axis, TableObject } from '../../core/model/records/table';
  import EndButtons from '../hints/EndButtons.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import TextField from '../ui/TextField.svelte';

  /** What rows and columns have in common: label, notes, early or late, leaving out, merging and deleting. */
  const { axis, lines, structural }: { axis: Axis; lines: (TableObject | Attribute)[]; structural: boolean } = $props();
  const ids = $derived(lines.map(({ id }) => id));
  const excluded = $derived(new Set(workspace.analysis.excluded));
</script>

<div class="stack">
  {#if lines.length === 1}
    <TextField
      label={t('inspector-label')}
      value={lines[0].label}
      onchange={(text) => workspace.edit((project) => rename(project, axis, ids[0], text))}
    />
    <TextField
      label={t('inspector-notes')}
      multiline
      value={lines[0].notes}
      onchange={(notes) =>
        workspace.edit((project) => changeLines(project, axis, ids, { notes }, message('inspector-edit-note')))}
    />
  {/if}
  <div class="row">
    <span class="grow">{t('inspector-known-to-be')}</span>
    <EndButtons {ids} label={t('inspector-known-to-be')} />
  </div>
  <Check
    label={t(workspace.project.analyses.length > 1 ? 'inspector-leave-out-of-this' : 'inspector-leave-out')}
    checked={ids.every((id) => excluded.has(id))}
    onchange={(leftOut) => workspace.edit((project) => leaveOut(project, ids, leftOut))}
  />
  {#if structural}
    <div class="row wrap">
      <button
        disabled={lines.length < 2}
        title={t('inspector-merge-tip')}
        onclick={() =>
          workspace.edit((project) =>
            axis === 'objects' ? mergeObjects(project, ids) : mergeAttributes(project, ids),
          )}
      >
        {t('inspector-merge')}
      </button>
      <button onclick={() => workspace.edit((project) => deleteLines(project, axis, ids))}>{t('delete')}</button>
    </div>
  {/if}
</div>
