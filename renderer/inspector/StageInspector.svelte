<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { mergeStages, moveBoundary } from '../../core/edits/arrangement';
  import { describeSpan } from '../../core/interpretation/calendar/year-spans';
  import { summariseField } from '../../core/interpretation/explain';
  import type { Interpretation, Stage } from '../../core/interpretation/interpret';
  import { counted, percent } from '../../core/wording';
  import { selection } from '../state/selection.svelte';
  import { workspace } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Holdings from './Holdings.svelte';
  import MarksTable from './MarksTable.svelte';
  import MemberList from './MemberList.svelte';
  import StageNaming from './StageNaming.svelte';

  const { result, stage }: { result: Interpretation; stage: Stage } = $props();

  const index = $derived(result.stages.indexOf(stage));
  const objects = $derived(result.objects.slice(stage.from, stage.to));
  const group = $derived(result.groups[selection.current.group ?? -1]);
  const block = $derived(group && result.kernel[index][result.groups.indexOf(group)]);
  const fields = $derived(
    workspace.project.fields
      .map(({ id, label }) => ({ label, summary: summariseField(objects, id) }))
      .filter(({ summary }) => summary),
  );

  function merge(upper: number): void {
    const { id } = result.stages[upper];
    workspace.edit(mergeStages(result, upper));
    selection.set({ stage: id });
  }
</script>

<h2 class="row"><span class="swatch" style:background={stage.colour}></span>Stage {stage.name}</h2>
<Holdings {objects} attributes={result.attributes} />
{#if stage.years}<p>Estimated {describeSpan(stage.years)}.</p>{/if}

{#if block}
  <div class="stack" data-testid="block">
    <h3>With attribute group {group.name}</h3>
    <p>
      {#if result.values.amounts}The group makes up {percent(block.density)} of the counts here
      {:else}{block.ones} of {counted(block.cells, 'cell')} are filled: {percent(block.density)} here{/if}, {percent(
        block.elsewhere,
      )} in the other stages.
      {block.isOne ? 'It counts as a 1 in the kernel.' : 'It counts as a 0 in the kernel.'}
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

{#if fields.length > 0}
  <div class="stack">
    <h3>Their fields</h3>
    <ul aria-label="Fields of the stage">
      {#each fields as { label, summary } (label)}<li><span class="muted">{label}:</span> {summary}</li>{/each}
    </ul>
  </div>
{/if}

<div class="stack">
  <h3>Change the stage</h3>
  <StageNaming {result} {stage} />
  <div class="row wrap">
    <button disabled={index === 0} onclick={() => merge(index - 1)}>Merge up</button>
    <button disabled={index === result.stages.length - 1} onclick={() => merge(index)}>Merge down</button>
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
