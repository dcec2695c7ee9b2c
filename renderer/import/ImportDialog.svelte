<script lang="ts">
  import { correctionFrom, type Correction } from '../../core/edits/correction';
  import type { ImportOptions, ImportPreview } from '../../core/model/imported';
  import { messageOf } from '../../core/problem';
  import { counted } from '../../core/wording';
  import { answer, bridge } from '../state/bridge';
  import { workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import CorrectionDialog from './CorrectionDialog.svelte';
  import ImportControls from './ImportControls.svelte';
  import SheetPreview from './SheetPreview.svelte';

  const { fileName }: { fileName: string } = $props();

  let options: ImportOptions = $state.raw({});
  let preview = $state.raw<ImportPreview | null>(null);
  let correction = $state.raw<Correction | null>(null);
  let failure = $state('');
  let pending = $state(0);
  const problem = $derived(failure || preview?.problem);
  const ready = $derived(pending === 0 && Boolean(preview?.size));

  async function busy(work: () => Promise<void>): Promise<void> {
    pending++;
    failure = '';
    try {
      await work();
    } catch (error) {
      failure = messageOf(error);
    } finally {
      pending--;
    }
  }

  function read(next: ImportOptions): void {
    options = next;
    void busy(async () => {
      preview = await answer(bridge.previewImport(next));
    });
  }

  function change(changes: ImportOptions): void {
    read({ ...options, sheet: preview?.sheet, ...changes });
  }

  function close(): void {
    workspace.importing = null;
    void bridge.endImport();
  }

  async function importAsProject(): Promise<void> {
    await answer(bridge.importAsProject(options));
    close();
  }

  async function compare(): Promise<void> {
    correction = correctionFrom(workspace.project, await answer(bridge.readImport(options)));
  }

  let focused = false;

  /** So that Enter accepts a preview that looks right. */
  function focusOnce(button: HTMLButtonElement): void {
    if (!ready || focused) return;
    focused = true;
    button.focus();
  }

  read({});
</script>

<Dialog title="Import {fileName}" large={preview !== null} onclose={close}>
  {#if preview}<ImportControls {preview} {options} onchange={change} onreset={read} />{/if}
  {#if problem}<p class="notice problem" role="alert">{problem}</p>{:else if !preview}<p>Reading the file…</p>{/if}
  {#if preview}
    {#if preview.warnings.length + preview.notes.length > 0}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
      <ul class="stack remarks" aria-label="Warnings and notes" tabindex="0">
        {#each preview.warnings as warning, index (index)}<li class="notice">{warning}</li>{/each}
        {#each preview.notes as note, index (index)}<li class="muted small">{note}</li>{/each}
      </ul>
    {/if}
    <SheetPreview {preview} onchange={change} />
  {/if}

  {#snippet footer()}
    <strong class="grow" role="status">
      {#if preview?.size}
        {counted(preview.size.objects, 'object')} × {counted(preview.size.attributes, 'attribute')}, {counted(
          preview.size.finds,
          'find',
        )}
      {/if}
    </strong>
    <button onclick={close}>{preview ? 'Cancel' : 'Close'}</button>
    {#if preview}
      {#if workspace.isOpen}<button
          disabled={!ready}
          title="Matches rows and columns by label, and keeps notes and annotations"
          onclick={() => busy(compare)}
        >
          Update this project…
        </button>{/if}
      <button class="primary" {@attach focusOnce} disabled={!ready} onclick={() => busy(importAsProject)}>
        {workspace.isOpen ? 'Import as a new project' : 'Import'}
      </button>
    {/if}
  {/snippet}
</Dialog>

{#if correction}
  <CorrectionDialog {correction} onback={() => (correction = null)} ondone={close} />
{/if}

<style>
  .remarks {
    flex: none;
    gap: 4px;
    max-height: 24vh;
    overflow: auto;
  }
</style>
