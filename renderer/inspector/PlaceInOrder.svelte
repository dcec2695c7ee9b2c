<script lang="ts">
  import { mainStageOf, stageNameOfRow, type Interpretation } from '../../core/interpretation/interpret';
  import { selection } from '../state/selection.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import Sentence from '../ui/Sentence.svelte';

  /** An object's rank, stage and main stage. The Table view cannot show a stage, so there they are no links. */
  const { result, row }: { result: Interpretation; row: number } = $props();

  const stage = $derived(result.stages[result.stageOfRow[row]]);
  const main = $derived(mainStageOf(result, stage));
</script>

{#snippet link(id: number, name: string)}
  {#if workspace.view === 'table'}<b>{name}</b>{:else}<button class="link" onclick={() => selection.set({ stage: id })}>
      {name}
    </button>{/if}
{/snippet}

<Sentence around={(name) => t('inspector-place', { place: row + 1, count: result.objects.length, name })}>
  {@render link(stage.id, stageNameOfRow(result, row))}
</Sentence>
{#if main}
  <Sentence around={(name) => t('placed-main-stage', { part: stage.name, name })}>
    {@render link(main.id, main.name)}
  </Sentence>
{/if}
