<script lang="ts">
  import { VERSION, citation } from '../../core/about';
  import { workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
</script>

<Dialog title="Petrie {VERSION}" onclose={() => (workspace.dialog = null)}>
  <p>
    Seriation for archaeologists, named after Flinders Petrie, who first put graves in order by what they held. It is
    free software under the MIT licence, and never uses the network.
  </p>
  <h3>How to cite it</h3>
  <p class="citation">{citation()}</p>
  <p class="muted small">The typefaces are Noto Sans and Noto Sans SC, under the SIL Open Font Licence.</p>
</Dialog>

<style>
  .citation {
    padding: 10px 12px;
    border-radius: var(--radius);
    background: var(--canvas);
    user-select: all;
  }
</style>
