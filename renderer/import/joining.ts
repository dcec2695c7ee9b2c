import { guessJoin } from '../../core/edits/imports/join-keys';
import type { FileOfSheets } from '../../electron/bridge';
import { workspace } from '../state/workspace.svelte';

/** Opens the dialog, unless the file names no object and no value of a field: that is refused at once. */
export function beginJoin(file: FileOfSheets): void {
  workspace.joining = { ...file, guess: guessJoin(workspace.project, file.sheets) };
}
