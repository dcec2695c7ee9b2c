<script lang="ts">
  import { fillCells, fillTexts } from '../../core/edits/records/cells';
  import { setCellNote } from '../../core/edits/records/table';
  import { cellText } from '../../core/model/records/cell-text';
  import { cellValue, type Attribute, type TableObject } from '../../core/model/records/table';
  import type { TableEditing } from '../grid/editing.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import CellChoices from '../typology/CellChoices.svelte';
  import { whyLocked } from '../typology/editable';
  import ItemLink from '../ui/ItemLink.svelte';
  import RecordControls from '../ui/RecordControls.svelte';
  import TextField from '../ui/TextField.svelte';
  import FillButtons from './FillButtons.svelte';

  const { objects, attributes, editing }: { objects: TableObject[]; attributes: Attribute[]; editing?: TableEditing } =
    $props();

  const [object, attribute] = $derived([objects[0], attributes[0]]);
  const single = $derived(objects.length === 1 && attributes.length === 1);
  const value = $derived(cellValue(workspace.project, object.id, attribute.id));
  /** Any count is a presence. */
  const stateNow = $derived(value ? 1 : value);
  const STATES = [
    ['inspector-present', 1],
    ['inspector-absent', 0],
    ['inspector-not-recorded', null],
  ] as const;

  const range = $derived({ objects: objects.map(({ id }) => id), attributes: attributes.map(({ id }) => id) });
  const locked = $derived(whyLocked(workspace.project, object.id, attribute.id));
</script>

{#if single}
  <h2>
    <ItemLink axis="objects" id={object.id} label={object.label} /> ×
    <ItemLink axis="attributes" id={attribute.id} label={attribute.label} />
  </h2>
{:else}
  <h2>{t('inspector-cells', { count: objects.length * attributes.length })}</h2>
{/if}
<div class="stack">
  {#if locked}
    {#if single && value}<p>
        {t('labelled', { label: t('inspector-count'), text: cellText(value, workspace.decimal) })}
      </p>{/if}
    {#if !single || locked.code !== 'revise-cell-is-ignored'}<p class="muted small">{say(locked)}</p>{/if}
  {:else}
    <RecordControls>
      <div class="row wrap states">
        {#each STATES as [code, state] (code)}
          <button
            aria-pressed={single && stateNow === state}
            onclick={() => workspace.edit((project) => fillCells(project, range, () => state))}
          >
            {t(code)}
          </button>
        {/each}
      </div>
      {#if single}
        <TextField
          label={t('inspector-count')}
          value={cellText(value, workspace.decimal)}
          onchange={(text) => workspace.edit((project) => fillTexts(project, range, () => text, workspace.decimal))}
        />
      {:else if editing}
        <FillButtons {editing} />
      {/if}
    </RecordControls>
  {/if}
  <CellChoices cells={range} />
  {#if single}
    <RecordControls>
      <TextField
        label={t('inspector-cell-note')}
        multiline
        value={workspace.project.cellNotes.get(object.id)?.get(attribute.id) ?? ''}
        onchange={(text) => workspace.edit(setCellNote(object.id, attribute.id, text))}
      />
    </RecordControls>
  {/if}
</div>

<style>
  .states {
    gap: 3px;
  }
  .states button {
    flex: auto;
    padding-inline: 5px;
  }
</style>
