<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { deleteRun, showRun } from '../../core/edits/analyses/runs';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { describeAgreement, describeRun } from '../../core/interpretation/words/run-words';
  import { ownRuns } from '../../core/model/project';
  import { arrangementOf, objectOrder } from '../../core/model/results/result';
  import { say, workspace } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';

  const { result }: { result: Interpretation } = $props();
  const shown = $derived(result.objects.map(({ id }) => id));
</script>

<table class="list small" aria-label="Runs">
  <thead>
    <tr>
      <th>Run</th>
      <th>Filter and settings</th>
      <th class="number">{say('Objects')}</th>
      <th class="number">Stages</th>
      <th
        class="number"
        title="How like the order shown it is, in either direction: 1 is the same, 0 is unrelated (Kendall’s τ)"
      >
        Agreement
      </th>
      <th><span class="unseen">Actions</span></th>
    </tr>
  </thead>
  <tbody>
    {#each [...ownRuns(workspace.project).entries()].reverse() as [index, run] (run.id)}
      {@const order = objectOrder(arrangementOf(run))}
      <tr>
        <td>{index + 1}</td>
        <td>{say(describeRun(run, workspace.project.fields))}</td>
        <td class="number">{order.length}</td>
        <td class="number">{arrangementOf(run).stages.length}</td>
        <td class="number">{say(describeAgreement(shown, order))}</td>
        <td class="number">
          {#if run.id === result.run.id}<b>Shown</b>{:else}<button
              class="link"
              aria-label="Return to run {index + 1}"
              onclick={() => workspace.edit(showRun(workspace.project, run))}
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
