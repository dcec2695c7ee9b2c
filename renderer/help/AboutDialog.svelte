<script lang="ts">
  import { VERSION, citation } from '../../core/about';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
</script>

<Dialog title="Petrie {VERSION}" onclose={() => (workspace.dialog = null)}>
  <p>{t('about-petrie')}</p>
  <h3>{t('about-how-to-cite')}</h3>
  <p class="citation">{say(citation())}</p>
  <p class="muted small">{t('about-typefaces')}</p>
</Dialog>

<style>
  .citation {
    padding: 10px 12px;
    border-radius: var(--radius);
    background: var(--canvas);
    user-select: all;
  }
</style>
