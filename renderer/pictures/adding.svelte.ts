import { pictureHolders, setPictures } from '../../core/edits/records/pictures';
import { joined, message } from '../../core/language/message';
import type { ReadPictures } from '../../core/model/records/pictures';
import type { Id } from '../../core/model/records/table';
import type { PictureSource } from '../../electron/bridge';
import { answer, bridge } from '../state/bridge';
import { messages } from '../state/messages.svelte';
import { selection } from '../state/selection.svelte';
import { workspace } from '../state/workspace.svelte';

/** Drawings on their way into the project. */
class Adding {
  /** Those that were matched by name, and wait to be confirmed. */
  matched: ReadPictures | null = $state.raw(null);

  readonly begin = (source: PictureSource, attribute: Id | null): Promise<void> =>
    messages.attempt(async () => {
      if (!workspace.isOpen) return messages.show('problem', message('picture-needs-project'));
      const { serial, project } = workspace;
      const read = await answer(bridge.readPictures(source, pictureHolders(project), attribute));
      if (!read) return;
      messages.clear();
      if (serial !== workspace.serial) return;
      if (!read.isChosen) this.matched = read;
      else if (workspace.edit((current) => setPictures(current, read.found))) {
        selection.set({ attributes: read.found.map((picture) => picture.attribute) });
        if (read.warnings.length > 0) messages.show('warning', joined(read.warnings));
      }
    });
}

export const adding = new Adding();
