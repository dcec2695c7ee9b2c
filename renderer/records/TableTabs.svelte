<script lang="ts">
  import { tick } from 'svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import Tabs from '../ui/Tabs.svelte';

  /** Each tab's view has these tabs of its own, which take over the focus. */
  async function show(tab: typeof workspace.tableTab): Promise<void> {
    workspace.tableTab = tab;
    await tick();
    document.querySelector<HTMLElement>('#table-tabs [aria-selected=true]')?.focus();
  }
</script>

<div id="table-tabs">
  <Tabs
    label={t('list-tabs')}
    tabs={{ table: t('list-tab-table'), list: t('list-title') }}
    bind:current={() => workspace.tableTab, show}
  />
</div>

<style>
  div {
    border-bottom: 1px solid var(--line);
    background: var(--canvas);
  }
</style>
