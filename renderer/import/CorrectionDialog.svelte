<script lang="ts">
  import type { Correction } from '../../core/edits/imports/correction';
  import { workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import ChangeList from './ChangeList.svelte';

  const { correction, onback, ondone }: { correction: Correction; onback: () => void; ondone: () => void } = $props();

  function apply(): void {
    workspace.edit(correction.edit);
    ondone();
  }
</script>

<Dialog title="What will change" onclose={onback}>
  <p class="muted">Rows and columns are matched by label. Notes and annotations stay, and the update can be undone.</p>
  <ChangeList changes={correction.changes} nothing="Nothing: the file holds the same table as the project." />

  {#snippet footer()}
    <button onclick={onback}>Back</button>
    <button class="primary" disabled={correction.changes.length === 0} onclick={apply}>Apply the changes</button>
  {/snippet}
</Dialog>
