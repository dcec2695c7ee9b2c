<script lang="ts">
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { ownRuns } from '../../core/model/project';
  import type { StoredRun } from '../../core/model/results/stored-run';
  import { t, workspace } from '../state/workspace.svelte';
  import RunNotesDialog from './RunNotesDialog.svelte';
  import RunRow from './RunRow.svelte';

  const { result }: { result: Interpretation } = $props();
  const shown = $derived(result.objects.map(({ id }) => id));
  let noting: StoredRun | null = $state.raw(null);
</script>

<table class="list small" aria-label={t('runs-heading')}>
  <thead>
    <tr>
      <th>{t('runs-number')}</th>
      <th title={t('runs-settings-about')}>{t('runs-settings')}</th>
      <th class="number">{t('items-heading', { side: 'objects' })}</th>
      <th class="number">{t('items-heading', { side: 'stages' })}</th>
      <th class="number" title={t('runs-likeness-about')}>
        {t('runs-likeness')}
      </th>
      <th><span class="unseen">{t('runs-actions')}</span></th>
    </tr>
  </thead>
  <tbody>
    {#each [...ownRuns(workspace.project).entries()].reverse() as [index, stored] (stored.id)}
      <RunRow {stored} number={index + 1} {shown} onannotate={() => (noting = stored)} />
    {/each}
  </tbody>
</table>
{#if noting}<RunNotesDialog run={noting} onclose={() => (noting = null)} />{/if}

<style>
  table.list th.number {
    white-space: normal;
  }
</style>
