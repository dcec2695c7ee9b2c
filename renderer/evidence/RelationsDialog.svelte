<script lang="ts">
  import { describeImport, importRelations, turnedRound, unitLists } from '../../core/edits/imports/import-relations';
  import type { HarrisMatrix } from '../../core/model/files/harris';
  import { Problem } from '../../core/problem';
  import ChangeList from '../import/ChangeList.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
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

<Dialog title={t('stratigraphy-file-title', { fileName })} {onclose}>
  {#if imported instanceof Problem}
    <p class="notice problem" role="alert">{say(imported.reason)}</p>
  {:else}
    <p>{t('stratigraphy-file-contents', { format: matrix.format, contents: describeImport(imported) })}</p>
    {#each imported.notes as note, at (at)}<p>{say(note)}</p>{/each}
    {#each [...imported.doubts, ...imported.losses] as doubt, at (at)}<p class="notice" role="note">
        {say(doubt)}
      </p>{/each}
    {#if imported.example}
      <div class="stack">
        <h3>{t('stratigraphy-file-direction')}</h3>
        <p class="example" data-testid="example">{say(imported.example)}</p>
      </div>
    {/if}
  {/if}
  {#if matrix.relations.length > 0}
    <Check label={t('stratigraphy-file-turn')} checked={turned} onchange={(value) => (turned = value)} />
  {/if}
  {#each matrix.warnings as warning, at (at)}<p class="notice" role="note">{say(warning)}</p>{/each}
  {#if !(imported instanceof Problem)}
    <ChangeList
      changes={unitLists(imported)}
      nothing={t(imported.level === 'recorded' ? 'level-relations-all-known' : 'stratigraphy-file-all-known')}
    />
  {/if}

  {#snippet footer()}
    <button onclick={onclose}>{t('cancel')}</button>
    <button class="primary" disabled={imported instanceof Problem} onclick={apply}>
      {t('stratigraphy-file-apply')}
    </button>
  {/snippet}
</Dialog>

<style>
  .example {
    padding: 8px 10px;
    border-radius: var(--radius);
    background: var(--accent-soft);
  }
</style>
