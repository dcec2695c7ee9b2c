<script lang="ts">
  import { dateTypes } from '../../core/edits/knowledge/dating';
  import { attributesToFields } from '../../core/edits/records/convert';
  import { sortObjects } from '../../core/edits/records/fields';
  import { changeLines } from '../../core/edits/records/table';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { describeSpan, lifeSpanOf } from '../../core/interpretation/year-spans';
  import type { Attribute, Id } from '../../core/model/records/table';
  import { counted } from '../../core/wording';
  import { selection } from '../state/selection.svelte';
  import { say, workspace } from '../state/workspace.svelte';
  import TextField from '../ui/TextField.svelte';
  import FindsByStage from './FindsByStage.svelte';
  import Holdings from './Holdings.svelte';
  import LineActions from './LineActions.svelte';
  import { sharedValue } from './shared-value';

  const { attributes, result }: { attributes: Attribute[]; result: Interpretation | null } = $props();

  const ids = $derived(attributes.map(({ id }) => id));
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
    workspace.edit((project) => changeLines(project, 'attributes', ids, changes, 'Describe a column'));
  }

  function date(text: string): void {
    const dates = ids.map((id): [Id, string] => [id, text]);
    workspace.edit((project) => dateTypes(project, dates));
  }
</script>

<h2>{attributes.length === 1 ? attributes[0].label : say(counted(attributes.length, 'attribute'))}</h2>
<Holdings objects={result?.objects} {attributes} />
{#if lifeSpan}<p>In use {describeSpan(lifeSpan)}.</p>{/if}
{#if result && column >= 0}<FindsByStage {result} {column} />{/if}
<LineActions axis="attributes" lines={attributes} structural={!result} />
<div class="stack">
  <TextField
    label="Category, such as material"
    list="categories"
    {...sharedValue(attributes.map(({ category }) => category))}
    onchange={(text) => change({ category: text.trim() })}
  />
  <TextField
    label="Known years, such as AD 1762–1820"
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
      /> Colour
    </label>
    {#if attributes.some(({ colour }) => colour)}<button class="link" onclick={() => change({ colour: null })}>
        Remove
      </button>{/if}
  </div>
</div>
{#if !result}
  <div class="stack">
    {#if attributes.length === 1}
      <button
        title="Press again to reverse the order"
        onclick={() => workspace.edit((project) => sortObjects(project, attributes[0].id))}
      >
        Sort the rows by it
      </button>
    {/if}
    <button
      title={say(
        'For a column such as depth or sex, which describes the objects and should take no part in the ordering',
      )}
      onclick={makeFields}
    >
      Make {attributes.length === 1 ? 'it a field' : 'them fields'}
    </button>
  </div>
{/if}
