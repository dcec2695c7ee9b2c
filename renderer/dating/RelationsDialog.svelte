<script lang="ts">
  import { describeImport, importRelations, turnedRound, unitLists } from '../../core/edits/imports/import-relations';
  import { matrixOf } from '../../core/edits/imports/relation-table';
  import type { HarrisMatrix } from '../../core/model/files/harris';
  import { Problem } from '../../core/problem';
  import ChangeList from '../import/ChangeList.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import RelationColumns from './RelationColumns.svelte';

  const { fileName, matrix, onclose }: { fileName: string; matrix: HarrisMatrix; onclose: () => void } = $props();

  const tables = $derived(matrix.tables ?? []);
  let table = $derived(tables.at(0));
  let columns = $derived(table?.preset);
  let turned = $state(false);
  // Relations that run against those of the project are refused one way round, and fit the other.
  const imported = $derived.by(() => {
    try {
      const read = table && columns ? matrixOf(workspace.project, table, columns) : matrix;
      return read && importRelations(workspace.project, turned ? turnedRound(read) : read);
    } catch (error) {
      if (error instanceof Problem) return error;
      throw error;
    }
  });
  const ready = $derived(imported instanceof Problem ? null : imported);

  function apply(): void {
    if (ready) workspace.edit(ready.edit);
    onclose();
  }
</script>

<Dialog title={t('stratigraphy-file-title', { fileName })} wide={!!table} {onclose}>
  {#if tables.length > 1}
    <Choice
      label={t('relation-table-sheet')}
      value={table}
      options={tables.map((each) => [each, each.name] as const)}
      onchange={(chosen) => (table = chosen)}
    />
  {/if}
  {#if table && columns}<RelationColumns {table} bind:columns />{/if}
  {#if imported instanceof Problem}
    <p class="notice problem" role="alert">{say(imported.reason)}</p>
  {:else if imported}
    <p>{t('stratigraphy-file-contents', { format: matrix.format, contents: describeImport(imported) })}</p>
    {#each imported.notes as note, at (at)}<p>{say(note)}</p>{/each}
    {#each [...imported.doubts, ...imported.losses] as doubt, at (at)}<p class="notice" role="note">
        {say(doubt)}
      </p>{/each}
    {#if imported.example && !table}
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
  {#if ready}
    <ChangeList
      changes={unitLists(ready)}
      nothing={t(ready.level === 'recorded' ? 'level-relations-all-known' : 'stratigraphy-file-all-known')}
    />
  {/if}

  {#snippet footer()}
    <button onclick={onclose}>{t('cancel')}</button>
    <button class="primary" disabled={!ready} onclick={apply}>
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
