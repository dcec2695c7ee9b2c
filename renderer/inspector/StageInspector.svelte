<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { moveBoundary } from '../../core/edits/analyses/arrangement';
  import type { Interpretation, Stage } from '../../core/interpretation/interpret';
  import { summariseField } from '../../core/interpretation/misfits/explain';
  import { describeSpan } from '../../core/interpretation/year-spans';
  import { counted, percent } from '../../core/wording';
  import StageNaming from '../annotations/StageNaming.svelte';
  import { mergeAndSelect } from '../result/menu';
  import { selection } from '../state/selection.svelte';
  import { say, workspace } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Holdings from './Holdings.svelte';
  import MarksTable from './MarksTable.svelte';
  import MemberList from './MemberList.svelte';

  const { result, stage }: { result: Interpretation; stage: Stage } = $props();

  /** More would push the note for the chart out of sight. */
  const MOST_OPEN = 6;
  const index = $derived(result.stages.indexOf(stage));
  const objects = $derived(result.objects.slice(stage.from, stage.to));
  const group = $derived(result.groups[selection.current.group ?? -1]);
  const block = $derived(group && result.kernel[index][result.groups.indexOf(group)]);
  const fields = $derived(
    workspace.project.fields
      .map(({ id, label }) => ({ label, summary: summariseField(objects, id) }))
      .filter(({ summary }) => summary),
  );
</script>

<h2 class="row"><span class="swatch" style:background={stage.colour}></span>Stage {stage.name}</h2>
<Holdings {objects} attributes={result.attributes} />
{#if stage.years}<p>Estimated {describeSpan(stage.years)}.</p>{/if}
<div class="stack"><StageNaming {result} {stage} /></div>

{#if block}
  <div class="stack" data-testid="block">
    <h3>{say(`With attribute group ${group.name}`)}</h3>
    <p>
      {#if result.values.amounts}The group makes up {percent(block.density)} of the counts here
      {:else}{block.ones} of {counted(block.cells, 'cell')} are filled: {percent(block.density)} here{/if}, {percent(
        block.elsewhere,
      )} in the other stages.
      {block.isOne ? 'So the group is typical of this stage.' : 'So the group is not typical of this stage.'}
    </p>
  </div>
{/if}

<MarksTable
  label="Characteristic attributes"
  marks={stage.characteristic}
  attributes={result.attributes}
  shareOf={result.values.amounts ? 'counts' : 'objects'}
/>
<MemberList heading={counted(objects.length, 'object')} label="Objects of the stage" {objects} />

<div class="stack">
  <h3>Change the stage</h3>
  <div class="row wrap">
    <button disabled={index === 0} onclick={() => mergeAndSelect(result, index - 1)}>Merge up</button>
    <button disabled={index === result.stages.length - 1} onclick={() => mergeAndSelect(result, index)}>
      Merge down
    </button>
  </div>
  {#if index > 0}
    <div class="row">
      <span class="grow">Upper boundary</span>
      <IconButton
        icon={ArrowUp}
        label="Move the upper boundary up"
        onclick={() => workspace.edit(moveBoundary(result, index, stage.from - 1))}
      />
      <IconButton
        icon={ArrowDown}
        label="Move the upper boundary down"
        onclick={() => workspace.edit(moveBoundary(result, index, stage.from + 1))}
      />
    </div>
  {/if}
</div>

{#if fields.length > 0}
  <details open={fields.length <= MOST_OPEN}>
    <summary>Their fields</summary>
    <ul aria-label="Fields of the stage">
      {#each fields as { label, summary } (label)}<li><span class="muted">{label}:</span> {summary}</li>{/each}
    </ul>
  </details>
{/if}
