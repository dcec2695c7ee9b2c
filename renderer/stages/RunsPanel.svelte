<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { deleteRun, showRun } from '../../core/edits/runs';
  import { agreement } from '../../core/interpretation/agreement';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { arrangementOf, objectOrder } from '../../core/model/result';
  import { describeSettings } from '../../core/model/settings';
  import { workspace } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';

  const { result }: { result: Interpretation } = $props();
  const shown = $derived(result.objects.map(({ id }) => id));
</script>

<table class="list small" aria-label="Runs">
  <thead>
    <tr>
      <th>Run</th>
      <th>Settings</th>
      <th class="number">Objects</th>
      <th class="number">Stages</th>
      <th class="number" title="Kendall’s τ with the order shown, ignoring direction: 1 is the same order">
        Agreement
      </th>
      <th><span class="unseen">Actions</span></th>
    </tr>
  </thead>
  <tbody>
    {#each [...workspace.project.runs.entries()].reverse() as [index, run] (run.id)}
      {@const order = objectOrder(arrangementOf(run))}
      <tr>
        <td>{index + 1}</td>
        <td>{describeSettings(run.settings, workspace.project.fields)}{run.edited ? '; changed by hand' : ''}</td>
        <td class="number">{order.length}</td>
        <td class="number">{arrangementOf(run).stages.length}</td>
        <td class="number">{Math.abs(agreement(shown, order)).toFixed(2)}</td>
        <td class="number">
          {#if run.id === result.run.id}<b>Shown</b>{:else}<button
              class="link"
              aria-label="Return to run {index + 1}"
              onclick={() => workspace.edit(showRun(run))}
            >
              Return to it
            </button>{/if}
          <IconButton
            icon={Trash}
            label="Delete run {index + 1}"
            onclick={() => workspace.edit((project) => deleteRun(project, run))}
          />
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table.list td {
    padding-block: 0;
  }
  td :global(button) {
    vertical-align: middle;
  }
</style>
