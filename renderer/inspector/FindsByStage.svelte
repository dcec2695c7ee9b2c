<script lang="ts">
  import type { Interpretation, Stage } from '../../core/interpretation/interpret';
  import { amount } from '../../core/language/message';
  import { sum } from '../../core/math/arrays';
  import { totalHeading } from '../../core/model/contents';
  import { lineOf, valuesIn } from '../../core/sparse/matrix';
  import { selection } from '../state/selection.svelte';
  import { say, t } from '../state/workspace.svelte';

  /** The stages in which one attribute is found. */
  const { result, column }: { result: Interpretation; column: number } = $props();

  const summed = $derived(result.contents.kind !== 'marks');

  function heldIn({ from, to }: Stage): Float64Array {
    const { columns } = result.matrix;
    const rows = lineOf(columns, column);
    return valuesIn(columns, column).filter((_, at) => rows[at] >= from && rows[at] < to);
  }
</script>

<table class="list" aria-label={t('inspector-finds-by-stage')}>
  <thead>
    <tr>
      <th>{t('inspector-found-in-stage')}</th>
      <th class="number">{t('items-heading', { side: 'objects' })}</th>
      {#if summed}<th class="number">{say(totalHeading(result.contents))}</th>{/if}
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
                {t('inspector-characteristic')}
              </span>{/if}
          </td>
          <td class="number">{t('part-of', { part: held.length, whole: stage.to - stage.from })}</td>
          {#if summed}<td class="number">{say(amount(sum(held)))}</td>{/if}
        </tr>
      {/if}
    {/each}
  </tbody>
</table>
