<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { pinObjects } from '../../core/edits/analyses/analysis';
  import { say, workspace } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import ItemLink from '../ui/ItemLink.svelte';

  const { project, result } = $derived(workspace);
  const { pins } = $derived(workspace.analysis);
  const pinned = $derived(project.objects.filter(({ id }) => id in pins));
</script>

<div class="stack">
  <h3>Pins</h3>
  {#each pinned as { id, label } (id)}
    {@const stage = result?.stages.find((candidate) => candidate.id === pins[id])}
    <div class="row">
      <ItemLink axis="objects" {id} {label} /> is pinned to {stage?.name ?? 'a stage that no longer exists'}
      <IconButton
        icon={Trash}
        label="Remove this pin"
        onclick={() => workspace.edit(pinObjects(project, [id], null))}
      />
    </div>
  {:else}
    <p class="muted">
      {say('To keep an object in a stage at the next analysis, select it and pin it in the panel at the right.')}
    </p>
  {/each}
</div>
