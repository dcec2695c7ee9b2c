<script lang="ts">
  import { sampleLinesOf } from '../../core/dates/samples';
  import { importSamples, type SampleImport } from '../../core/edits/imports/import-samples';
  import type { Sample } from '../../core/model/knowledge/samples';
  import type { FileOfSheets } from '../../electron/bridge';
  import { editDates } from '../dates/curves';
  import SampleDialog from '../dates/SampleDialog.svelte';
  import ChangeList from '../import/ChangeList.svelte';
  import { answer, bridge } from '../state/bridge';
  import { messages } from '../state/messages.svelte';
  import { selection } from '../state/selection.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import SampleList from './SampleList.svelte';

  const MOST_UNSEARCHED = 12;
  const { project } = $derived(workspace);
  const lines = $derived(sampleLinesOf(project));
  const dated = $derived(new Set(lines.map(({ object }) => object)).size);
  const isResting = $derived(Boolean(project.today));
  let wanted = $state('');
  let editing: Sample | 'new' | null = $state.raw(null);
  let file: (FileOfSheets & SampleImport) | null = $state.raw(null);

  async function choose(): Promise<void> {
    const chosen = await answer(bridge.chooseFields());
    file = chosen && { ...chosen, ...importSamples(project, chosen.sheets) };
  }

  async function apply({ sheets }: FileOfSheets): Promise<void> {
    if (await editDates((current) => importSamples(current, sheets).edit)) file = null;
  }
</script>

<div class="stack">
  <div class="row wrap">
    <h3 class="grow">
      {dated > 0 ? t('dating-objects-dated', { dated, count: project.objects.length }) : t('sample-list-title')}
    </h3>
    {#if lines.length > MOST_UNSEARCHED || wanted}
      <input type="search" aria-label={t('sample-list-find')} placeholder={t('sample-list-find')} bind:value={wanted} />
    {/if}
    <button disabled={isResting} onclick={() => (editing = 'new')}>{t('sample-list-add')}</button>
    <button disabled={isResting} onclick={() => messages.attempt(choose)}>{t('sample-list-import')}</button>
  </div>
  {#if lines.length > 0}<SampleList {lines} {wanted} onedit={(sample) => (editing = sample)} />{/if}
</div>

{#if editing}
  <SampleDialog
    sample={editing === 'new' ? null : editing}
    object={selection.current.objects.at(0)}
    onclose={() => (editing = null)}
  />
{/if}
{#if file}
  {@const shown = file}
  <Dialog title={t('sample-list-from', { fileName: file.fileName })} onclose={() => (file = null)}>
    <p>{say(file.summary)}</p>
    <ChangeList changes={file.changes} nothing={t('dating-types-all-read')} />
    {#snippet footer()}
      <button onclick={() => (file = null)}>{t('cancel')}</button>
      <button
        class="primary"
        disabled={shown.edit.commands.every((command) => 'items' in command && command.items.length === 0)}
        onclick={() => apply(shown)}
      >
        {t('sample-list-apply')}
      </button>
    {/snippet}
  </Dialog>
{/if}
