<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { onDestroy } from 'svelte';
  import { listed, quoted } from '../../core/language/message';
  import type { FindList } from '../../core/model/records/find-list';
  import { t, workspace } from '../state/workspace.svelte';
  import Centre from '../ui/Centre.svelte';
  import { ListEditing } from './list-editing.svelte';
  import { ListView } from './list-view.svelte';
  import ListGrid from './ListGrid.svelte';
  import ListPanel from './ListPanel.svelte';
  import TableTabs from './TableTabs.svelte';

  const { list }: { list: FindList } = $props();

  const view = new ListView(() => list);
  const editing = new ListEditing(view);
  let grid: ListGrid;
  let search: HTMLInputElement;

  const { project, listFocus } = $derived(workspace);
  const [part, count] = $derived([view.places.length, view.lines.length]);
  const focused = $derived(
    listFocus &&
      [...project.objects, ...project.attributes]
        .filter(({ id }) => id === listFocus.object || id === listFocus.attribute)
        .map(({ label }) => quoted(label)),
  );

  function showAll(): void {
    workspace.listFocus = null;
  }

  onDestroy(showAll);

  // Undo, or another analysis, may take its row or column away.
  $effect(() => {
    const ids = listFocus && [listFocus.object, listFocus.attribute].filter((id) => id !== null);
    if (ids?.length !== focused?.length) showAll();
  });

  function inGrid(command: () => void): void {
    command();
    grid.focus();
  }

  function onShortcut(event: KeyboardEvent): void {
    if (event.key !== 'f' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    search.focus();
    search.select();
  }
</script>

<svelte:window onkeydown={onShortcut} />

<Centre>
  <TableTabs />
  <div class="toolbar">
    <button onclick={() => inGrid(() => editing.addLine())}><Plus size={14} /> {t('list-add')}</button>
    <button disabled={view.isEmpty} onclick={() => inGrid(() => editing.deleteLines())}>
      <Trash size={14} />
      {t('list-delete', { count: view.selectedRows[1] - view.selectedRows[0] + 1 })}
    </button>
    <span class="grow"></span>
    <span class="muted small" role="status" data-testid="lines">
      {part === count ? t('list-count', { count }) : t('list-count-shown', { part, count })}
    </span>
    <input
      type="search"
      aria-label={t('list-search')}
      placeholder={t('list-search')}
      bind:this={search}
      bind:value={() => view.search, (text) => view.find(text)}
      onkeydown={({ key }) => key === 'Enter' && grid.focus()}
    />
  </div>
  {#if focused}
    <p class="verdict notice">
      {t('list-focus', { labels: listed(focused) })}
      <button class="link" onclick={() => inGrid(showAll)}>{t('list-show-all')}</button>
    </p>
  {/if}
  <ListGrid {view} {editing} bind:this={grid} />
</Centre>

<ListPanel {view} {editing} />

<style>
  input {
    width: 190px;
  }
</style>
