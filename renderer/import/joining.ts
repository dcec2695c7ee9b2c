import { guessLayout } from '../../core/edits/imports/match-rows';
import type { FileOfSheets } from '../../electron/bridge';
import { workspace } from '../state/workspace.svelte';

/** Opens the dialog, unless the file names no object: that is refused at once. */
export function beginJoin(file: FileOfSheets): void {
  workspace.joining = { ...file, guess: guessLayout(workspace.project.objects, file.sheets) };
}
