<script lang="ts">
  import { splitStage } from '../../core/edits/analyses/arrangement';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { testimonies } from '../../core/interpretation/misfits/explain';
  import { estimateText } from '../../core/interpretation/year-spans';
  import { counted, percent } from '../../core/wording';
  import { selection } from '../state/selection.svelte';
  import { say, workspace } from '../state/workspace.svelte';
  import ItemLink from '../ui/ItemLink.svelte';

  /** Why an object sits where it does. */
  const { result, row }: { result: Interpretation; row: number } = $props();

  const stage = $derived(result.stages[result.stageOfRow[row]]);
  const finds = $derived(testimonies(result, row).sort((a, b) => Number(a.agrees) - Number(b.agrees)));
  const shared = $derived(finds.filter(({ home }) => home));
  const sharing = $derived(
    shared.length === 0
      ? 'It shares no attribute with another object, so nothing fixes its place.'
      : `Of ${counted(shared.length, 'attribute')} shared with other objects, ${shared.filter(({ agrees }) => agrees).length} occur nearby.`,
  );
  const strand = $derived(result.strands[result.strandOfRow[row]]);
  const years = $derived(result.run.calendar?.years[result.objects[row].id]);
  const sure = $derived(result.certainty?.objects[row]);
</script>

<div class="stack" data-testid="placement">
  <p>
    Place {row + 1} of {result.objects.length}, in stage
    <button class="link" onclick={() => selection.set({ stage: stage.id })}>{stage.name}</button>.
    {say(sharing)}
  </p>
  {#if strand}
    <p>
      It {strand.unsure.has(row) ? 'may belong' : 'belongs'} to strand
      <button class="link" onclick={() => selection.set({ strand: strand.id })}>{strand.name}</button>.
    </p>
  {/if}
  {#if years}<p>Its estimated year is {estimateText(years)}.</p>{/if}
  {#if sure}<p>
      Its place could be {sure.low} to {sure.high} (90% interval). It stays in this stage in {percent(sure.firmness)} of plausible
      orders.
    </p>{/if}
  <table class="list small" aria-label="Its finds">
    <thead>
      <tr>
        <th>{say('Attribute')}</th>
        <th class="number" title={say('The stage in which the other finds of this attribute centre')}> Usual stage </th>
      </tr>
    </thead>
    <tbody>
      {#each finds as { column, home, agrees } (column)}
        <tr>
          <td>
            <ItemLink axis="attributes" id={result.attributes[column].id} label={result.attributes[column].label} />
          </td>
          <td class="number">
            {home?.name ?? 'no others'}{#if !agrees}<b>&nbsp;· disagrees</b>{/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if row > stage.from}<button onclick={() => workspace.edit((project) => splitStage(project, result, row))}>
      Start a new stage here
    </button>{/if}
</div>

<style>
  b {
    color: var(--danger);
  }
</style>
