<script lang="ts">
  import { say, t } from '../state/workspace.svelte';
  import Side from '../ui/Side.svelte';
  import type { ListEditing } from './list-editing.svelte';
  import { linesAlike, valueCommands } from './list-menu';
  import type { ListView } from './list-view.svelte';

  const { view, editing }: { view: ListView; editing: ListEditing } = $props();
</script>

<Side label={t('inspector-title')} right>
  {#if !view.isEmpty}
    {@const { label } = view.columns[view.cursor.column]}
    <h2>{t('labelled', { label, text: view.textAt(view.cursor) || t('filter-blank') })}</h2>
    <div class="stack">
      <p class="muted">{t('list-having', { count: linesAlike(view) })}</p>
      {#each valueCommands(view, editing) as command, at (at)}
        <button onclick={command.run}>{say(command.label)}</button>
      {/each}
      {#if view.isLeftOut(view.places[view.cursor.row])}<p class="muted">{t('list-left-out')}</p>{/if}
    </div>
  {/if}
  <ul class="stack muted small">
    <li>{t('list-about')}</li>
    <li>{t('list-tip-type')}</li>
    <li>{t('list-tip-menu')}</li>
    <li>{t('list-tip-sort')}</li>
    <li>{t('list-tip-dimmed')}</li>
  </ul>
</Side>

<style>
  button {
    overflow-wrap: anywhere;
  }
</style>
