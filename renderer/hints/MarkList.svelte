<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { markLines, useMark } from '../../core/edits/knowledge/hints';
  import { marksOf } from '../../core/interpretation/evidence/knowledge';
  import { workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import IconButton from '../ui/IconButton.svelte';

  const { project, result } = $derived(workspace);
  const marks = $derived(marksOf(project, result));
</script>

<table class="list" aria-label="Marked as early or late">
  <tbody>
    {#each marks as { id, label, end, status } (id)}
      <tr>
        <td>
          <Check
            label="{label} is {end}"
            title="Untick it to keep the mark without using it"
            checked={status !== 'switched off'}
            onchange={(used) => workspace.edit(useMark(project, id, used))}
          />
        </td>
        <td class="small" class:against={status === 'contradicted'}>{status === 'in use' ? '' : status}</td>
        <td class="number">
          <IconButton
            icon={Trash}
            label="Remove the mark of {label}"
            onclick={() => workspace.edit(markLines(project, [id], null))}
          />
        </td>
      </tr>
    {:else}
      <tr><td class="muted">Nothing is marked yet.</td></tr>
    {/each}
  </tbody>
</table>

<style>
  td {
    vertical-align: middle;
  }
  .against {
    color: var(--warning);
    font-weight: 700;
  }
</style>
