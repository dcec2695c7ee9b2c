<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { pinObjects } from '../../core/edits/analyses/analysis';
  import { t, workspace } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import ItemLink from '../ui/ItemLink.svelte';

  const { project, result } = $derived(workspace);
  const { pins } = $derived(workspace.analysis);
  const pinned = $derived(project.objects.filter(({ id }) => id in pins));
</script>

<div class="stack">
  <h3>{t('stratigraphy-pins')}</h3>
  {#each pinned as { id, label } (id)}
    {@const stage = result?.stages.find((candidate) => candidate.id === pins[id])}
    <div class="row">
      <ItemLink axis="objects" {id} {label} />
      {stage ? t('stratigraphy-pinned', { stage: stage.name }) : t('stratigraphy-pinned-nowhere')}
      <IconButton
        icon={Trash}
        label={t('stratigraphy-unpin')}
        onclick={() => workspace.edit(pinObjects(project, [id], null))}
      />
    </div>
  {:else}
    <p class="muted">
      {t('stratigraphy-no-pins')}
    </p>
  {/each}
</div>
