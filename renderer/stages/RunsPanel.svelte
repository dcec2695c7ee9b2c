<script lang="ts">
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { ownRuns } from '../../core/model/project';
  import { say, workspace } from '../state/workspace.svelte';
  import RunRow from './RunRow.svelte';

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
    {#each [...ownRuns(workspace.project).entries()].reverse() as [index, stored] (stored.id)}
      <RunRow {stored} number={index + 1} {shown} />
    {/each}
  </tbody>
</table>
