<script lang="ts">
  import { noteRun } from '../../core/edits/analyses/run-notes';
  import { notesOfRun, runName, type RunNotes } from '../../core/interpretation/run-names';
  import type { StoredRun } from '../../core/model/results/stored-run';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import TextField from '../ui/TextField.svelte';

  const { run, onclose }: { run: StoredRun; onclose: () => void } = $props();

  const notes = $derived(notesOfRun(workspace.project, run));

  function write(given: Partial<RunNotes>): void {
    workspace.edit((project) => noteRun(project, run.id, given));
  }

  /** Escape must not lose what has been typed, which a field hands over as it loses the focus. */
  function close(): void {
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    onclose();
  }
</script>

<Dialog title={say(runName(workspace.project, run))} onclose={close}>
  <TextField label={t('runs-name')} value={notes.name} onchange={(name) => write({ name })} />
  <TextField label={t('runs-note')} value={notes.note} multiline onchange={(note) => write({ note })} />
</Dialog>
