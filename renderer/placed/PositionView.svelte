<script lang="ts">
  import { mainStageOf, stageDates, type Interpretation, type Stage } from '../../core/interpretation/interpret';
  import type { Position } from '../../core/interpretation/placing/position';
  import { chanceText, stagesText } from '../../core/interpretation/placing/words';
  import { message, type Phrase } from '../../core/language/message';
  import { say, t } from '../state/workspace.svelte';
  import ChanceBar from './ChanceBar.svelte';
  import { isDoubtful } from './placed';

  /** Where an object would stand, or with `isSpan` where the finds of an attribute are to be expected. */
  const {
    result,
    position,
    isSpan = false,
  }: { result: Interpretation; position: Position; isSpan?: boolean } = $props();

  const LEAST_LISTED = 0.05;
  const { chances, rank } = $derived(position);
  const [first, last] = $derived(position.stages);
  const words = $derived(stagesText(result, position));
  const main = $derived(mainStageOf(result, result.stages[first]));
  const listed = $derived(
    [...result.stages.entries()].filter(([at]) => (at >= first && at <= last) || chances[at] >= LEAST_LISTED),
  );

  /** A sub-stage without dates of its own lies somewhere in those of its main stage. */
  function datesOf(stage: Stage): Phrase {
    const main = mainStageOf(result, stage);
    return stageDates(stage) || (main?.dates ? message('labelled', { label: main.name, text: main.dates }) : '');
  }
</script>

<p>
  <b>{first === last ? t('placed-in-stage', { name: words }) : t('placed-in-stages', { range: words })}</b>
  {#if main && result.stages[last].within === main.id}{t('placed-within', { name: main.name })}{/if}
</p>
{#if isDoubtful(result)}<p class="notice small">{t('placed-doubtful')}</p>{/if}
<ChanceBar stages={result.stages} {chances} named />
<table class="list small" aria-label={t(isSpan ? 'placed-shares' : 'placed-chances')}>
  <thead>
    <tr>
      <th>{t('item-heading', { side: 'stages' })}</th>
      <th class="number" title={t(isSpan ? 'placed-shares' : 'placed-chances')}>
        {t(isSpan ? 'placed-share' : 'placed-chance')}
      </th>
    </tr>
  </thead>
  <tbody>
    {#each listed as [at, stage] (stage.id)}
      <tr>
        <td>{stage.name} <span class="muted">{say(datesOf(stage))}</span></td>
        <td class="number">{say(chanceText(chances[at]))}</td>
      </tr>
    {/each}
  </tbody>
</table>
<p>
  {t('placed-ranks', { from: rank[0], to: rank[2], count: result.objects.length })}
</p>

<style>
  p,
  td {
    overflow-wrap: anywhere;
  }
  td span {
    margin-left: 4px;
  }
</style>
