<script lang="ts">
  import { lineOf } from '../../core/analysis/table/matrix';
  import { changeLines } from '../../core/edits/table';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import type { Attribute } from '../../core/model/table';
  import { counted } from '../../core/wording';
  import { selection } from '../state/selection.svelte';
  import { workspace } from '../state/workspace.svelte';
  import TextField from '../ui/TextField.svelte';
  import LineActions from './LineActions.svelte';
  import { sharedValue } from './shared-value';

  const { attributes, result }: { attributes: Attribute[]; result: Interpretation | null } = $props();

  const categories = $derived(
    [...new Set(workspace.project.attributes.map(({ category }) => category))].filter(Boolean),
  );
  const column = $derived(attributes.length === 1 && result ? result.attributes.indexOf(attributes[0]) : -1);

  function change(changes: Partial<Attribute>): void {
    workspace.edit((project) =>
      changeLines(
        project,
        'attributes',
        attributes.map(({ id }) => id),
        changes,
        'Describe an attribute',
      ),
    );
  }
</script>

<h2>{attributes.length === 1 ? attributes[0].label : counted(attributes.length, 'attribute')}</h2>
{#if result && column >= 0}
  <table class="list" aria-label="Finds by stage">
    <thead><tr><th>Found in stage</th><th class="number">Objects</th></tr></thead>
    <tbody>
      {#each result.stages as stage (stage.id)}
        {@const finds = lineOf(result.matrix.columns, column).filter(
          (row) => row >= stage.from && row < stage.to,
        ).length}
        {#if finds > 0}
          <tr>
            <td>
              <button class="link" onclick={() => selection.set({ stage: stage.id })}>{stage.name}</button>
              {#if stage.characteristic.some((mark) => mark.column === column)}<span class="muted small">
                  characteristic
                </span>{/if}
            </td>
            <td class="number">{finds} of {stage.to - stage.from}</td>
          </tr>
        {/if}
      {/each}
    </tbody>
  </table>
{/if}
<LineActions axis="attributes" lines={attributes} structural={!result} />
<div class="stack">
  <TextField
    label="Category, such as material"
    list="categories"
    {...sharedValue(attributes.map(({ category }) => category))}
    onchange={(text) => change({ category: text.trim() })}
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
