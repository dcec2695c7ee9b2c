<script lang="ts">
  import { dateTypes } from '../../core/edits/knowledge/dating';
  import { attributesToFields } from '../../core/edits/records/convert';
  import { sortObjects } from '../../core/edits/records/fields';
  import { changeLines } from '../../core/edits/records/table';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { lifeSpanOf, spanEnds } from '../../core/interpretation/year-spans';
  import { message } from '../../core/language/message';
  import { pictureOf } from '../../core/model/project';
  import type { Attribute, Id } from '../../core/model/records/table';
  import AttributePicture from '../pictures/AttributePicture.svelte';
  import Absent from '../placed/Absent.svelte';
  import { selection } from '../state/selection.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import RecordControls from '../ui/RecordControls.svelte';
  import TextField from '../ui/TextField.svelte';
  import { areRecorded } from '../typology/editable';
  import LineChoices from '../typology/LineChoices.svelte';
  import { sharedValue } from '../ui/shared-value';
  import FindsByStage from './FindsByStage.svelte';
  import Holdings from './Holdings.svelte';
  import LineActions from './LineActions.svelte';

  const { attributes, result }: { attributes: Attribute[]; result: Interpretation | null } = $props();

  const ids = $derived(attributes.map(({ id }) => id));
  const isDrawn = $derived(ids.length === 1 && pictureOf(workspace.project, ids[0]) !== undefined);
  const categories = $derived(
    [...new Set(workspace.project.attributes.map(({ category }) => category))].filter(Boolean),
  );
  const column = $derived(attributes.length === 1 && result ? result.attributes.indexOf(attributes[0]) : -1);
  const lifeSpan = $derived(result && column >= 0 ? lifeSpanOf(result, column) : null);

  function makeFields(): void {
    const [{ id }] = attributes;
    if (workspace.edit((project) => attributesToFields(project, attributes))) selection.pickField(id);
  }

  function change(changes: Partial<Attribute>): void {
    workspace.edit((project) => changeLines(project, 'attributes', ids, changes, message('inspector-edit-column')));
  }

  function date(text: string): void {
    const dates = ids.map((id): [Id, string] => [id, text]);
    workspace.edit((project) => dateTypes(project, dates));
  }
</script>

<h2>
  {attributes.length === 1 ? attributes[0].label : t('items-counted', { side: 'attributes', count: attributes.length })}
</h2>
{#if isDrawn}<AttributePicture {attributes} />{/if}
<Holdings objects={result?.objects} {attributes} />
<LineChoices axis="attributes" lines={attributes} />
{#if lifeSpan}<p>
    {t('inspector-in-use', spanEnds(lifeSpan))}
  </p>{/if}
{#if result && column >= 0}<FindsByStage {result} {column} />{/if}
{#if workspace.result && ids.length === 1}<Absent result={workspace.result} axis="attributes" id={ids[0]} />{/if}
<LineActions axis="attributes" lines={attributes} structural={!result} />
<RecordControls>
  <TextField
    label={t('inspector-category')}
    list="categories"
    {...sharedValue(attributes.map(({ category }) => category))}
    onchange={(text) => change({ category: text.trim() })}
  />
  <TextField
    label={t('inspector-known-years')}
    {...sharedValue(attributes.map(({ id }) => workspace.project.typeDates[id] ?? ''))}
    onchange={date}
  />
  <datalist id="categories">
    {#each categories as category (category)}<option value={category}></option>{/each}
  </datalist>
  <div class="row">
    <label class="row">
      <input
        type="color"
        value={attributes[0].colour ?? '#1a1a1a'}
        onchange={(event) => change({ colour: event.currentTarget.value })}
      />
      {t('inspector-colour')}
    </label>
    {#if attributes.some(({ colour }) => colour)}<button class="link" onclick={() => change({ colour: null })}>
        {t('remove')}
      </button>{/if}
  </div>
</RecordControls>
{#if !isDrawn}<AttributePicture {attributes} />{/if}
{#if !result}
  <div class="stack">
    {#if attributes.length === 1}
      <button
        title={t('inspector-sort-tip')}
        onclick={() => workspace.edit((project) => sortObjects(project, attributes[0].id, workspace.words))}
      >
        {t('inspector-sort')}
      </button>
    {/if}
    {#if areRecorded(workspace.project, ids)}
      <button title={t('inspector-make-fields-tip')} onclick={makeFields}>
        {t('inspector-make-fields', { count: attributes.length })}
      </button>
    {/if}
  </div>
{/if}
