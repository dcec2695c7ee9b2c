<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { addField, deleteField } from '../../core/edits/fields';
  import { rename } from '../../core/edits/table';
  import type { Field } from '../../core/model/table';
  import { workspace } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';

  function relabel(field: Field, input: HTMLInputElement): void {
    if (!workspace.edit((project) => rename(project, 'fields', field.id, input.value))) input.value = field.label;
  }
</script>

<div class="stack">
  <h3>Fields of the objects</h3>
  <ul>
    {#each workspace.project.fields as field (field.id)}
      <li class="row">
        <input
          type="text"
          class="grow"
          aria-label="Name of the field {field.label}"
          value={field.label}
          onchange={(event) => relabel(field, event.currentTarget)}
        />
        <IconButton
          icon={Trash}
          label="Delete the field {field.label}"
          onclick={() => workspace.edit((project) => deleteField(project, field.id))}
        />
      </li>
    {:else}
      <li class="muted small">Fields such as sex or depth describe the objects. They take no part in the ordering.</li>
    {/each}
  </ul>
  <button onclick={() => workspace.edit(addField)}>Add a field</button>
</div>

<style>
  input:not(:hover, :focus) {
    border-color: transparent;
    background: none;
  }
</style>
