<script lang="ts">
  import { showFields } from '../../core/edits/records/fields';
  import type { Id } from '../../core/model/records/table';
  import { beginJoin } from '../import/joining';
  import { answer, bridge } from '../state/bridge';
  import { messages } from '../state/messages.svelte';
  import { selection } from '../state/selection.svelte';
  import { say, workspace } from '../state/workspace.svelte';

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
    <h3 class="grow">Fields</h3>
    {#if project.fields.length > 1}
      <button class="link small" onclick={() => show(all, !allShown)}>
        {allShown ? 'Hide all' : 'Show all'} fields
      </button>
    {/if}
  </div>
  <button onclick={() => messages.attempt(join)}>Join fields from a file…</button>
  <ul aria-label="Fields">
    {#each project.fields as { id, label } (id)}
      <li class="row">
        <input
          type="checkbox"
          aria-label="Show {label}"
          title="Show it in the table"
          bind:checked={() => project.shownFields.includes(id), (shown) => show([id], shown)}
        />
        <button class="link" onclick={() => selection.pickField(id)}>{label}</button>
      </li>
    {:else}
      <li class="muted small">
        {say('Fields such as sex or depth describe the objects. They take no part in the ordering.')}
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
