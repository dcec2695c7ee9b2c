<script lang="ts">
  import { mergeObjects } from '../../core/edits/records/merge-objects';
  import { changeLines, deleteLines, rename } from '../../core/edits/records/table';
  import { message } from '../../core/language/message';
  import type { Attribute, Axis, TableObject } from '../../core/model/records/table';
  import EndButtons from '../hints/EndButtons.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import CommandButtons from '../typology/CommandButtons.svelte';
  import { merging, showingLines } from '../typology/commands';
  import { areRecorded } from '../typology/editable';
  import RecordControls from '../ui/RecordControls.svelte';
  import TextField from '../ui/TextField.svelte';
  import TakingPart from './TakingPart.svelte';

  /** What rows and columns have in common: label, notes, early or late, leaving out, merging and deleting. */
  const { axis, lines, structural }: { axis: Axis; lines: (TableObject | Attribute)[]; structural: boolean } = $props();
  const ids = $derived(lines.map(({ id }) => id));
</script>

<div class="stack">
  <RecordControls>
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
  </RecordControls>
  <TakingPart {lines} />
  <CommandButtons
    commands={[axis === 'attributes' && merging(ids), showingLines({ objects: [], attributes: [], [axis]: ids })]}
  />
  {#if structural && areRecorded(workspace.project, ids)}
    {#if axis === 'objects'}
      <button
        disabled={lines.length < 2}
        title={t('inspector-merge-tip')}
        onclick={() => workspace.edit((project) => mergeObjects(project, ids))}
      >
        {t('inspector-merge')}
      </button>
    {/if}
    <button onclick={() => workspace.edit((project) => deleteLines(project, axis, ids))}>{t('delete')}</button>
  {/if}
</div>
