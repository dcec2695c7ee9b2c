<script lang="ts">
  import { describeImport, importRelations, turnedRound, unitLists } from '../../core/edits/imports/import-relations';
  import type { HarrisMatrix } from '../../core/model/files/harris';
  import { Problem } from '../../core/problem';
  import ChangeList from '../import/ChangeList.svelte';
  import { workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import Dialog from '../ui/Dialog.svelte';

  const { fileName, matrix, onclose }: { fileName: string; matrix: HarrisMatrix; onclose: () => void } = $props();

  let turned = $state(false);
  // Relations that run against those of the project are refused one way round, and fit the other.
  const imported = $derived.by(() => {
    try {
      return importRelations(workspace.project, turned ? turnedRound(matrix) : matrix);
    } catch (error) {
      if (error instanceof Problem) return error;
      throw error;
    }
  });

  function apply(): void {
    if (!(imported instanceof Problem)) workspace.edit(imported.edit);
    onclose();
  }
</script>

<Dialog title="Relations from {fileName}" {onclose}>
  {#if imported instanceof Problem}
    <p class="notice problem" role="alert">{imported.message}</p>
  {:else}
    <p>The file is {matrix.format}. It gives {describeImport(imported)}.</p>
    {#if imported.example}
      <div class="stack">
        <h3>Is this the right way round?</h3>
        <p class="example" data-testid="example">{imported.example}</p>
      </div>
    {/if}
  {/if}
  {#if matrix.relations.length > 0}
    <Check label="Turn all the relations round" checked={turned} onchange={(value) => (turned = value)} />
  {/if}
  {#each matrix.warnings as warning (warning)}<p class="notice" role="note">{warning}</p>{/each}
  {#if !(imported instanceof Problem)}
    <ChangeList changes={unitLists(imported)} nothing="Every unit of the file is an object of the table." />
  {/if}

  {#snippet footer()}
    <button onclick={onclose}>Cancel</button>
    <button class="primary" disabled={imported instanceof Problem} onclick={apply}>Add the relations</button>
  {/snippet}
</Dialog>

<style>
  .example {
    padding: 8px 10px;
    border-radius: var(--radius);
    background: var(--accent-soft);
  }
</style>
