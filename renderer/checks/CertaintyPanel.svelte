<script lang="ts">
  import { certaintyStatement } from '../../core/interpretation/evidence/summary';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { percent } from '../../core/language/message';
  import { job } from '../state/job.svelte';
  import { messages } from '../state/messages.svelte';
  import { selection } from '../state/selection.svelte';
  import { say, t } from '../state/workspace.svelte';
  import ItemLink from '../ui/ItemLink.svelte';

  const { result }: { result: Interpretation } = $props();

  const MOST_LISTED = 1000;
  /** An object that leaves its stage in more than one order of five is pointed out. */
  const FIRM = 0.8;
  const { certainty, objects, stages } = $derived(result);
  const along = (rank: number): string => `${(100 * rank) / objects.length}%`;
</script>

{#if job.share !== null}
  <div class="row">
    <progress aria-label={t('certainty-progress')} value={job.share}></progress>
    {t('certainty-drawing')}
  </div>
{:else if !certainty}
  <p>
    {result.run.certainty ? t('certainty-out-of-date') : t('certainty-question')}
  </p>
  <div>
    <button class="primary" disabled={job.running} onclick={() => messages.attempt(() => job.assessCertainty())}>
      {t('certainty-assess')}
    </button>
  </div>
{:else}
  <p>{say(certaintyStatement(result) ?? '')} {t('certainty-in-chart')}</p>
  <table class="list" aria-label={t('tab-certainty')}>
    <thead>
      <tr>
        <th>{t('item-heading', { side: 'objects' })}</th>
        <th>{t('item-heading', { side: 'stages' })}</th>
        <th class="number" title={t('certainty-stays-about')}>
          {t('certainty-stays')}
        </th>
        <th class="number">{t('certainty-place')}</th>
        <th class="number">{t('certainty-interval')}</th>
        <th class="wide"><span class="unseen">{t('certainty-bar')}</span></th>
      </tr>
    </thead>
    <tbody>
      {#each certainty.objects.slice(0, MOST_LISTED) as { low, high, firmness }, row (objects[row].id)}
        {@const index = result.stageOfRow[row]}
        {#if index > 0 && row === stages[index].from}
          <tr class="boundary">
            <td colspan="6">
              {t('certainty-boundary', { share: percent(certainty.boundaries[index - 1]) })}
              <span class="muted">
                {t('certainty-boundary-nearby', { share: percent(certainty.roughBoundaries[index - 1]) })}
              </span>
            </td>
          </tr>
        {/if}
        <tr class:selected={selection.current.objects.includes(objects[row].id)}>
          <td>
            <ItemLink axis="objects" id={objects[row].id} label={objects[row].label} />
          </td>
          <td>{stages[index].name}</td>
          <td class="number" class:loose={firmness < FIRM}>{stages.length > 1 ? say(percent(firmness)) : '–'}</td>
          <td class="number">{say(row + 1)}</td>
          <td class="number">{t('from-to', { from: low, to: high })}</td>
          <td>
            <div class="track">
              <span
                class="interval"
                style:left={along(low - 1)}
                style:width={along(high - low + 1)}
                style:background={stages[index].colour}
              ></span><span class="rank" style:left={along(row + 0.5)}></span>
            </div>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if objects.length > MOST_LISTED}<p class="muted">
      {t('certainty-rest')}
    </p>{/if}
{/if}

<style>
  table.list td {
    padding-block: 1px;
  }
  table.list th {
    white-space: normal;
  }
  .wide {
    width: 40%;
  }
  .track {
    position: relative;
    height: 10px;
    margin-left: 12px;
  }
  .track span {
    position: absolute;
    height: 100%;
  }
  .interval {
    border-radius: 5px;
    opacity: 0.75;
  }
  .rank {
    width: 2px;
    background: var(--ink);
  }
  .loose {
    color: var(--warning);
    font-weight: 700;
  }
  .selected {
    background: var(--accent-soft);
  }
  .boundary {
    background: var(--canvas);
    font-weight: 700;
    text-align: center;
  }
  .boundary span {
    font-weight: 400;
  }
</style>
