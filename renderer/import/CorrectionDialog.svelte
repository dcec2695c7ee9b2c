<script lang="ts">
  import type { Correction } from '../../core/edits/imports/correction';
  import { t, workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import ChangeList from './ChangeList.svelte';

  const { correction, onback, ondone }: { correction: Correction; onback: () => void; ondone: () => void } = $props();

  function apply(): void {
    workspace.edit(correction.edit);
    ondone();
  }
</script>

<Dialog title={t('preview-changes-title')} onclose={onback}>
  <p class="muted">{t('preview-changes-about')}</p>
  <ChangeList changes={correction.changes} nothing={t('preview-changes-none')} />

  {#snippet footer()}
    <button onclick={onback}>{t('preview-changes-back')}</button>
    <button class="primary" disabled={correction.changes.length === 0} onclick={apply}>
      {t('preview-changes-apply')}
    </button>
  {/snippet}
</Dialog>
