<script lang="ts">
  import { showFields } from '../../core/edits/records/fields';
  import type { Id } from '../../core/model/records/table';
  import { beginJoin } from '../import/joining';
  import { choose } from '../records/choosing';
  import { groupsObjects } from '../records/offers';
  import { answer, bridge } from '../state/bridge';
  import { messages } from '../state/messages.svelte';
  import { selection } from '../state/selection.svelte';
  import { t, workspace } from '../state/workspace.svelte';

  const { project } = $derived(workspace);
  const all = $derived(project.fields.map(({ id }) => id));
  const allShown = $derived(all.every((id) => project.shownFields.includes(id)));

  /** With a find list, or once rows are grouped, the choice stands above. */
  const mayGroup = $derived(
    !project.findList && workspace.analysis.choices.objectsBy === null && !workspace.analysis.finished,
  );
  const picked = $derived(selection.current.objects.length === 0 ? selection.current.fields : []);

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
      {#if mayGroup && picked.includes(id) && groupsObjects(project, id)}
        <li class="grouping">
          <button class="link small" title={t('choose-group-tip')} onclick={() => choose({ objectsBy: id })}>
            {t('choose-group', { field: label })}
          </button>
        </li>
      {/if}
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
  .grouping {
    padding-left: 19px;
  }
  li.row button {
    color: inherit;
  }
</style>
