<script lang="ts">
  import { showFields } from '../../core/edits/records/fields';
  import type { Id } from '../../core/model/records/table';
  import { beginJoin } from '../import/joining';
  import { answer, bridge } from '../state/bridge';
  import { messages } from '../state/messages.svelte';
  import { selection } from '../state/selection.svelte';
  import { t, workspace } from '../state/workspace.svelte';

  const { project } = $derived(workspace);
  const all = $derived(project.fields.map(({ id }) => id));
  const allShown = $derived(all.every((id) => project.shownFields.includes(id)));

  function show(ids: Id[], shown: boolean): void {
    workspace.edit(showFields(project, ids, shown));
  }

  async function join(): Promise<void> {
    const file = await answer(bridge.chooseFields());
    if (file) beginJoin(file);
  }
</script>

<div class="stack">
  <div class="row">
    <h3 class="grow">{t('table-fields')}</h3>
    {#if project.fields.length > 1}
      <button class="link small" onclick={() => show(all, !allShown)}>
        {t(allShown ? 'table-fields-hide-all' : 'table-fields-show-all')}
      </button>
    {/if}
  </div>
  <button onclick={() => messages.attempt(join)}>{t('table-fields-join')}</button>
  <ul aria-label={t('table-fields')}>
    {#each project.fields as { id, label } (id)}
      <li class="row">
        <input
          type="checkbox"
          aria-label={t('table-field-show', { field: label })}
          title={t('table-field-show-tip')}
          bind:checked={() => project.shownFields.includes(id), (shown) => show([id], shown)}
        />
        <button class="link" onclick={() => selection.pickField(id)}>{label}</button>
      </li>
    {:else}
      <li class="muted small">
        {t('table-fields-none')}
      </li>
    {/each}
  </ul>
</div>

<style>
  li {
    min-height: 22px;
  }
  li button {
    color: inherit;
  }
</style>
