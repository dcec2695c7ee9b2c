<script lang="ts">
  import { splitStage } from '../../core/edits/analyses/arrangement';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { testimonies } from '../../core/interpretation/misfits/explain';
  import { estimateText } from '../../core/interpretation/year-spans';
  import { percent } from '../../core/language/message';
  import WhyThisDate from '../dates/WhyThisDate.svelte';
  import { selection } from '../state/selection.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import ItemLink from '../ui/ItemLink.svelte';
  import Sentence from '../ui/Sentence.svelte';
  import PlaceInOrder from './PlaceInOrder.svelte';

  /** Why an object sits where it does. */
  const { result, row }: { result: Interpretation; row: number } = $props();

  const stage = $derived(result.stages[result.stageOfRow[row]]);
  const finds = $derived(testimonies(result, row).sort((a, b) => Number(a.agrees) - Number(b.agrees)));
  const shared = $derived(finds.filter(({ home }) => home));
  const sharing = $derived(
    shared.length === 0
      ? t('inspector-shares-nothing')
      : t('inspector-shares', { count: shared.length, nearby: shared.filter(({ agrees }) => agrees).length }),
  );
  const strand = $derived(result.strands[result.strandOfRow[row]]);
  const object = $derived(result.objects[row]);
  const { calendar } = $derived(result.run);
  const sure = $derived(result.certainty?.objects[row]);
</script>

<div class="stack" data-testid="placement">
  <p>
    <PlaceInOrder {result} {row} />
    {sharing}
  </p>
  {#if strand}
    {@const code = strand.unsure.has(row) ? 'inspector-perhaps-in-strand' : 'inspector-in-strand'}
    <p>
      <Sentence around={(name) => t(code, { name })}>
        <button class="link" onclick={() => selection.set({ strand: strand.id })}>{strand.name}</button>
      </Sentence>
    </p>
  {/if}
  {#if calendar}<p>
      {t('inspector-year', { estimate: estimateText(calendar.years[object.id], calendar.open[object.id]) })}
    </p>{/if}
  {#if sure}<p>{t('inspector-certainty', { low: sure.low, high: sure.high, share: percent(sure.firmness) })}</p>{/if}
  <WhyThisDate {result} {object} />
  <table class="list small" aria-label={t('inspector-its-finds')}>
    <thead>
      <tr>
        <th>{t('item-heading', { side: 'attributes' })}</th>
        <th class="number" title={t('inspector-usual-stage-tip')}>{t('inspector-usual-stage')}</th>
      </tr>
    </thead>
    <tbody>
      {#each finds as { column, home, agrees } (column)}
        <tr>
          <td>
            <ItemLink axis="attributes" id={result.attributes[column].id} label={result.attributes[column].label} />
          </td>
          <td class="number">
            {home?.name ?? t('inspector-no-others')}{#if !agrees}<b>&nbsp;· {t('inspector-disagrees')}</b>{/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if row > stage.from && !workspace.analysis.finished}<button
      onclick={() => workspace.edit((project) => splitStage(project, result, row))}
    >
      {t('inspector-split')}
    </button>{/if}
</div>

<style>
  b {
    color: var(--danger);
  }
</style>
