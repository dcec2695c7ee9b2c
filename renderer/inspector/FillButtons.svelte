<script lang="ts">
  import type { TableEditing } from '../grid/editing.svelte';
  import { t } from '../state/workspace.svelte';

  const { editing }: { editing: TableEditing } = $props();
</script>

<div class="row wrap">
  <button title={t('inspector-fill-down-tip')} onclick={() => editing.fill('down')}>{t('inspector-fill-down')}</button>
  <button title={t('inspector-fill-right-tip')} onclick={() => editing.fill('right')}>
    {t('inspector-fill-right')}
  </button>
</div>
