<script lang="ts">
  import { correctionFrom, fillEmptyTable, type Correction } from '../../core/edits/imports/correction';
  import { ownWords } from '../../core/interpretation/words/own-words';
  import type { Settings } from '../../core/model/choices/settings';
  import { describeContents } from '../../core/model/contents';
  import { emptyProject } from '../../core/model/project';
  import { PLAIN_NOUNS, type Nouns } from '../../core/language/nouns';
  import { counted } from '../../core/wording';
  import NounChoices from '../settings/NounChoices.svelte';
  import ValuesChoice from '../settings/ValuesChoice.svelte';
  import { answer, bridge } from '../state/bridge';
  import { workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import CorrectionDialog from './CorrectionDialog.svelte';
  import ImportControls from './ImportControls.svelte';
  import { Importing } from './importing.svelte';
  import ImportRemarks from './ImportRemarks.svelte';
  import { beginJoin } from './joining';
  import SheetPreview from './SheetPreview.svelte';

  /** `null` for cells that were pasted into the open project's empty table. */
  const { fileName }: { fileName: string | null } = $props();

  const importing = new Importing();
  let correction = $state.raw<Correction | null>(null);
  const { preview, problem, ready } = $derived(importing);

  let chosen = $state<Settings['values'] | null>(null);
  const contents = $derived(preview?.size?.contents);
  const holdsCounts = $derived(contents !== undefined && contents.kind !== 'marks');
  const values = $derived((holdsCounts && chosen) || (contents?.suits ?? 'presence'));
  let chosenNouns = $state.raw<Nouns | null>(null);
  const nouns = $derived(chosenNouns ?? preview?.nouns ?? PLAIN_NOUNS);
  const say = $derived(ownWords({ ...emptyProject(''), nouns }));
  const importWords = $derived(workspace.isOpen ? 'Import as a new project' : 'Import');

  function close(): void {
    workspace.importing = null;
    void bridge.endImport();
  }

  async function importAsProject(): Promise<void> {
    await answer(bridge.importAsProject(importing.options, values, nouns));
    close();
  }

  async function paste(): Promise<void> {
    const table = await answer(bridge.readImport(importing.options));
    workspace.edit((project) => fillEmptyTable(project, table, values, nouns));
    close();
  }

  async function compare(): Promise<void> {
    correction = correctionFrom(
      workspace.project,
      await answer(bridge.readImport(importing.options)),
      workspace.decimal,
    );
  }

  async function join(name: string): Promise<void> {
    beginJoin({ fileName: name, sheets: await answer(bridge.readSheets(importing.options)) });
    close();
  }

  let focused = false;

  /** So that Enter accepts a preview that looks right. */
  function focusOnce(button: HTMLButtonElement): void {
    if (!ready || focused) return;
    focused = true;
    button.focus();
  }
</script>

<Dialog title={fileName ? `Import ${fileName}` : 'Paste a table'} large={preview !== null} onclose={close}>
  {#if preview}
    <ImportControls {importing} {preview}>
      <NounChoices {nouns} onchange={(next) => (chosenNouns = next)} />
    </ImportControls>
  {/if}
  {#if problem}<p class="notice problem" role="alert">{problem}</p>{:else if !preview}<p>Reading the file…</p>{/if}
  {#if preview}
    <ImportRemarks
      remarks={preview}
      {say}
      disabled={importing.busy}
      onchoose={({ changes }) => importing.change(changes)}
    />
    <SheetPreview {preview} onchange={(changesFor) => importing.changeRoles(changesFor)} />
  {/if}

  {#snippet footer()}
    <strong role="status">
      {#if preview?.size}
        {@const { objects, attributes, contents: held } = preview.size}
        {say(`${counted(objects, 'object')} × ${counted(attributes, 'attribute')}`)}, {describeContents(held)}
      {/if}
    </strong>
    <span class="grow muted">
      {preview?.doubts.length ? `${counted(preview.doubts.length, 'warning')} to check` : ''}
    </span>
    {#if holdsCounts}
      <span class="muted">Analyze</span>
      <ValuesChoice value={values} onchange={(next) => (chosen = next)} />
    {/if}
    <button onclick={close}>{preview ? 'Cancel' : 'Close'}</button>
    {#if preview}
      {#if workspace.isOpen && fileName}
        <button
          title="Adds its columns to this project as fields, matched by label"
          onclick={() => importing.attempt(() => join(fileName))}
        >
          Join as fields…
        </button>
        <button
          disabled={!ready}
          title="Matches rows and columns by label, and keeps notes and annotations"
          onclick={() => importing.attempt(compare)}
        >
          Update this project…
        </button>{/if}
      <button
        class="primary"
        {@attach focusOnce}
        disabled={!ready}
        onclick={() => importing.attempt(fileName ? importAsProject : paste)}
      >
        {fileName ? importWords : 'Paste'}
      </button>
    {/if}
  {/snippet}
</Dialog>

{#if correction}
  <CorrectionDialog {correction} onback={() => (correction = null)} ondone={close} />
{/if}
