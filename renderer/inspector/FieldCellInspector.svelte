<script lang="ts">
  import { fillTexts } from '../../core/edits/records/cells';
  import { fieldValue, type Field, type TableObject } from '../../core/model/records/table';
  import type { TableEditing } from '../grid/editing.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import TextField from '../ui/TextField.svelte';
  import { sharedValue } from '../ui/shared-value';
  import FillButtons from './FillButtons.svelte';

  const { objects, fields, editing }: { objects: TableObject[]; fields: Field[]; editing: TableEditing } = $props();

  const values = $derived(objects.flatMap((object) => fields.map(({ id }) => fieldValue(object, id))));

  function fill(text: string): void {
    const range = { objects: objects.map(({ id }) => id), fields: fields.map(({ id }) => id), attributes: [] };
    workspace.edit((project) => fillTexts(project, range, () => text));
  }
</script>

<h2>
  {values.length === 1
    ? t('labelled', { label: objects[0].label, text: fields[0].label })
    : t('inspector-cells', { count: values.length })}
</h2>
<div class="stack">
  <TextField label={t('inspector-value')} {...sharedValue(values)} onchange={fill} />
  {#if values.length > 1}<FillButtons {editing} />{/if}
</div>
