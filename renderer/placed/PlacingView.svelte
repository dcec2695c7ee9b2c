<script lang="ts">
  import type { Interpretation } from '../../core/interpretation/interpret';
  import type { Placing } from '../../core/interpretation/placing/place';
  import { placingRemarks } from '../../core/interpretation/placing/words';
  import { estimateText, openEndIn } from '../../core/interpretation/year-spans';
  import type { Id } from '../../core/model/records/table';
  import { say, t } from '../state/workspace.svelte';
  import PositionView from './PositionView.svelte';

  const { result, placing, object }: { result: Interpretation; placing: Placing | null; object?: Id } = $props();
</script>

<div class="stack" data-testid="placing">
  {#if !placing}
    <p>{t('placed-view-none')}</p>
  {:else}
    {#if placing.fits}
      <PositionView {result} position={placing} />
      {#if placing.years}<p>
          {t('inspector-year', { estimate: estimateText(placing.years, openEndIn(result.run.calendar, object)) })}
        </p>{/if}
      {#if placing.strand}<p>{t('inspector-in-strand', { name: placing.strand.name })}</p>{/if}
    {:else}
      <p class="notice">{t('placed-view-no-fit')}</p>
    {/if}
    {#each placingRemarks(placing) as remark, at (at)}<p>{say(remark)}</p>{/each}
  {/if}
</div>

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
