<script lang="ts">
  import { expandField, fieldToAttribute, wordIn } from '../../core/edits/records/convert';
  import { deleteFields, showFields, sortObjects } from '../../core/edits/records/fields';
  import { rename } from '../../core/edits/records/table';
  import { summariseField } from '../../core/interpretation/misfits/explain';
  import type { Field } from '../../core/model/records/table';
  import { counted } from '../../core/wording';
  import { selection } from '../state/selection.svelte';
  import { say, workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import TextField from '../ui/TextField.svelte';

  const { fields }: { fields: Field[] } = $props();

  const { project } = $derived(workspace);
  const ids = $derived(fields.map(({ id }) => id));
  const [field] = $derived(fields);

  function makeAttribute(): void {
    const { id } = field;
    if (workspace.edit((current) => fieldToAttribute(current, field, workspace.decimal)))
      selection.pickLine('attributes', id);
  }
</script>

<h2>{fields.length === 1 ? field.label : counted(fields.length, 'field')}</h2>
<div class="stack">
  {#if fields.length === 1}
    <p class="muted">A field: {summariseField(project.objects, field.id) || 'blank so far'}.</p>
    <TextField
      label="Name"
      value={field.label}
      onchange={(text) => workspace.edit((current) => rename(current, 'fields', field.id, text))}
    />
  {/if}
  <Check
    label="Show in the table"
    checked={ids.every((id) => project.shownFields.includes(id))}
    onchange={(shown) => workspace.edit(showFields(project, ids, shown))}
  />
  {#if fields.length === 1}
    <button title="Press again to reverse the order" onclick={() => workspace.edit(sortObjects(project, field.id))}>
      Sort the rows by it
    </button>
    {#if wordIn(project, field.id) === undefined}
      <button title="Its counts and marks then take part in the ordering" onclick={makeAttribute}>
        {say('Make it an attribute')}
      </button>
    {:else}
      <button
        title="It holds words. Each word gets a column of its own, which takes part in the ordering. The field stays."
        onclick={() => workspace.edit((current) => expandField(current, field))}
      >
        {say('Make an attribute of each value')}
      </button>
    {/if}
  {/if}
  <button onclick={() => workspace.edit((current) => deleteFields(current, ids))}>Delete</button>
</div>
