<script lang="ts">
  import { directionStatement } from '../../core/interpretation/evidence/direction';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { shareOutsideBlocks } from '../../core/interpretation/misfits/explain';
  import { changesByHand } from '../../core/interpretation/words/division';
  import { STRUCTURE_HEADLINES, structureMeaning } from '../../core/interpretation/words/statements';
  import { listed, message, percent } from '../../core/language/message';
  import { sum } from '../../core/math/arrays';
  import { AXES } from '../../core/model/records/table';
  import { findsIn } from '../../core/sparse/matrix';
  import { say, t, workspace } from '../state/workspace.svelte';

  const { result }: { result: Interpretation } = $props();
  const { run, scores } = $derived(result);
  const changes = $derived(changesByHand(run));
  const aside = $derived(
    AXES.map((side) => ({ side, count: run.setAside[side].length }))
      .filter(({ count }) => count > 0)
      .map((values) => message('items-counted', values)),
  );
  const finds = $derived(sum(result.attributes.map((_, column) => findsIn(result.matrix.columns, column))));
  const shareOfGaps = $derived(scores.embeddedZeros / Math.max(1, scores.embeddedZeros + finds));
</script>

<div class="stack" data-testid="verdict">
  <h2>{say(STRUCTURE_HEADLINES[run.structure])}</h2>
  <p>{say(structureMeaning(run))}</p>
  {#if result.strands.length > 0}
    <p>
      {t('stages-verdict-strands', { count: result.strands.length })}
    </p>
  {/if}
  <p>{say(directionStatement(workspace.project, result))}</p>
  {#if run.kept && !workspace.analysis.finished}<p>{t('own-kept')} {t('own-kept-about')}</p>{/if}
  {#if changes.length > 0}<p>{t('stages-verdict-by-hand', { changes: listed(changes) })}</p>{/if}
  {#if aside.length > 0}<p>{t('stages-verdict-set-aside', { lines: listed(aside) })}</p>{/if}
</div>
<table class="list" aria-label={t('stages-scores')}>
  <tbody>
    <tr>
      <td>
        {t('stages-gaps')}
        <p class="muted small">{t('stages-gaps-share', { share: percent(shareOfGaps) })}</p>
      </td><td class="number" data-testid="gaps">
        {say(scores.embeddedZeros)}
      </td>
    </tr>
    {#if result.stages.length > 1}
      <tr title={t(`stages-outside-${run.settings.values}`)}>
        <td>{t('stages-outside')}</td>
        <td class="number" data-testid="outside">{say(percent(shareOutsideBlocks(result)))}</td>
      </tr>
    {/if}
  </tbody>
</table>
{#if !workspace.analysis.finished}<p class="muted small">{t('stages-how-to')}</p>{/if}

<style>
  td {
    vertical-align: top;
  }
</style>
