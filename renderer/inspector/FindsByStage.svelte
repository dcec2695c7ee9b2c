<script lang="ts">
  import type { Interpretation, Stage } from '../../core/interpretation/interpret';
  import { sum } from '../../core/math/arrays';
  import { totalHeading } from '../../core/model/contents';
  import { lineOf, valuesIn } from '../../core/sparse/matrix';
  import { formatAmount } from '../../core/wording';
  import { selection } from '../state/selection.svelte';
  import { say } from '../state/workspace.svelte';

  /** The stages in which one attribute is found. */
  const { result, column }: { result: Interpretation; column: number } = $props();

  const summed = $derived(result.contents.kind !== 'marks');

  function heldIn({ from, to }: Stage): Float64Array {
    const { columns } = result.matrix;
    const rows = lineOf(columns, column);
    return valuesIn(columns, column).filter((_, at) => rows[at] >= from && rows[at] < to);
  }
</script>

<table class="list" aria-label="Finds by stage">
  <thead>
    <tr>
      <th>Found in stage</th>
      <th class="number">{say('Objects')}</th>
      {#if summed}<th class="number">{totalHeading(result.contents)}</th>{/if}
    </tr>
  </thead>
  <tbody>
    {#each result.stages as stage (stage.id)}
      {@const held = heldIn(stage)}
      {#if held.length > 0}
        <tr>
          <td>
            <button class="link" onclick={() => selection.set({ stage: stage.id })}>{stage.name}</button>
            {#if stage.characteristic.some((mark) => mark.column === column)}<span class="muted small">
                characteristic
              </span>{/if}
          </td>
          <td class="number">{held.length} of {stage.to - stage.from}</td>
          {#if summed}<td class="number">{formatAmount(sum(held))}</td>{/if}
        </tr>
      {/if}
    {/each}
  </tbody>
</table>
