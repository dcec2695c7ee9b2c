<script lang="ts">
  import { leaveOut } from '../../core/edits/analyses/analysis';
  import { changeLines, deleteLines, mergeLines, rename } from '../../core/edits/records/table';
  import type { Attribute, Axis, TableObject } from '../../core/model/records/table';
  import EndButtons from '../hints/EndButtons.svelte';
  import { workspace } from '../state/workspace.svelte';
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
      label="Label"
      value={lines[0].label}
      onchange={(text) => workspace.edit((project) => rename(project, axis, ids[0], text))}
    />
    <TextField
      label="Notes"
      multiline
      value={lines[0].notes}
      onchange={(notes) => workspace.edit((project) => changeLines(project, axis, ids, { notes }, 'Change a note'))}
    />
  {/if}
  <div class="row">
    <span class="grow">Known to be</span>
    <EndButtons {ids} label="Known to be" />
  </div>
  <Check
    label="Leave out of {workspace.project.analyses.length > 1 ? 'this' : 'the'} analysis"
    checked={ids.every((id) => excluded.has(id))}
    onchange={(leftOut) => workspace.edit((project) => leaveOut(project, ids, leftOut))}
  />
  {#if structural}
    <div class="row">
      <button
        disabled={lines.length < 2}
        title="Adds them up into the first. Ctrl-click or Shift-click labels to select several."
        onclick={() => workspace.edit((project) => mergeLines(project, axis, ids))}
      >
        Merge
      </button>
      <button onclick={() => workspace.edit((project) => deleteLines(project, axis, ids))}>Delete</button>
    </div>
  {/if}
</div>
