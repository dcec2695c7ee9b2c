<script lang="ts">
  import { expandField, fieldToAttribute, wordIn } from '../../core/edits/records/convert';
  import { deleteFields, showFields, sortObjects } from '../../core/edits/records/fields';
  import { rename } from '../../core/edits/records/table';
  import { summariseField } from '../../core/interpretation/misfits/explain';
  import type { Field } from '../../core/model/records/table';
  import { selection } from '../state/selection.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import CommandButtons from '../typology/CommandButtons.svelte';
  import { grouping } from '../typology/commands';
  import { areRecorded } from '../typology/editable';
  import Check from '../ui/Check.svelte';
  import TextField from '../ui/TextField.svelte';

  const { fields }: { fields: Field[] } = $props();

  const { project } = $derived(workspace);
  const ids = $derived(fields.map(({ id }) => id));
  const [field] = $derived(fields);
  const isRecorded = $derived(areRecorded(project, ids));
  const groupsRows = $derived(workspace.analysis.choices.objectsBy === field.id);

  function makeAttribute(): void {
    const { id } = field;
    if (workspace.edit((current) => fieldToAttribute(current, field, workspace.decimal)))
      selection.pickLine('attributes', id);
  }
</script>

<h2>{fields.length === 1 ? field.label : t('inspector-fields', { count: fields.length })}</h2>
<div class="stack">
  {#if fields.length === 1}
    {@const summary = say(summariseField(project.objects, field.id))}
    <p class="muted">{summary ? t('inspector-field-summary', { summary }) : t('inspector-field-blank')}</p>
    {#if isRecorded}
      <TextField
        label={t('inspector-field-name')}
        value={field.label}
        onchange={(text) => workspace.edit((current) => rename(current, 'fields', field.id, text))}
      />
    {/if}
  {/if}
  <Check
    label={t('inspector-field-show')}
    checked={ids.every((id) => project.shownFields.includes(id))}
    onchange={(shown) => workspace.edit(showFields(project, ids, shown))}
  />
  {#if fields.length === 1}
    <button
      title={t('inspector-sort-tip')}
      onclick={() => workspace.edit(sortObjects(project, field.id, workspace.words))}
    >
      {t('inspector-sort')}
    </button>
    <CommandButtons commands={[grouping(groupsRows ? null : field.id)]} />
  {/if}
  {#if fields.length === 1 && isRecorded}
    {#if wordIn(project, field.id) === undefined}
      <button title={t('inspector-make-attribute-tip')} onclick={makeAttribute}>
        {t('inspector-make-attribute')}
      </button>
    {:else}
      <button
        title={t('inspector-expand-tip')}
        onclick={() => workspace.edit((current) => expandField(current, field))}
      >
        {t('inspector-expand')}
      </button>
    {/if}
  {/if}
  {#if isRecorded}
    <button onclick={() => workspace.edit((current) => deleteFields(current, ids))}>{t('delete')}</button>
  {/if}
</div>
