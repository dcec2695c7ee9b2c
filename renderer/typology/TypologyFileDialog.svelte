<script lang="ts">
  import { importTypology } from '../../core/edits/imports/import-typology';
  import { revised } from '../../core/edits/revision/revise';
  import type { FileOfSheets } from '../../electron/bridge';
  import ChangeList from '../import/ChangeList.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { asking } from './asking.svelte';

  const { fileName, sheets }: FileOfSheets = $props();

  const { project, analysis } = $derived(workspace);
  const { edit, changes } = $derived(importTypology(project, sheets));
  const after = $derived(revised(project, edit).attributes.length);
  const replaced = $derived(analysis.choices.merges.filter(({ id }) => project.derivation?.makeup.has(id)).length);

  function apply(): void {
    if (workspace.edit(edit)) asking.close();
  }
</script>

<Dialog title={t('typology-from-file', { fileName })} onclose={asking.close}>
  <p role="status">{t('typology-file-outcome', { before: project.attributes.length, after })}</p>
  {#if replaced > 0}<p class="notice">{t('typology-file-replaces', { count: replaced })}</p>{/if}
  <ChangeList {changes} nothing={t('typology-file-matches')} />

  {#snippet footer()}
    <button onclick={asking.close}>{t('cancel')}</button>
    <button class="primary" onclick={apply}>{t('typology-file-apply')}</button>
  {/snippet}
</Dialog>
