<script lang="ts">
  import { wordsIn } from '../../core/language/words';
  import { recordsOf } from '../../core/model/project';
  import { describeLoss, nameOfColumn } from '../../core/tabulation/losses';
  import { say, t, workspace } from '../state/workspace.svelte';
  import { choose } from './choosing';
  import ColumnChoice from './ColumnChoice.svelte';
  import ListChoices from './ListChoices.svelte';
  import { objectsOffer } from './offers';
  import SkippedLines from './SkippedLines.svelte';

  /** More would push the filters out of sight, and so start folded. */
  const MOST_OPEN = 2;
  const { project } = $derived(workspace);
  const { findList: list } = $derived(project);
  const { objectsBy } = $derived(workspace.analysis.choices);
  const losses = $derived(project.derivation?.losses ?? []);
  const areFew = $derived(losses.length <= MOST_OPEN);
  const asRecorded = $derived(
    list?.objects.map((id) => nameOfColumn(project, id)).join(' + ') ??
      wordsIn(workspace.language, recordsOf(project)).t('choose-as-recorded'),
  );
</script>

{#if list || objectsBy !== null}
  <ColumnChoice
    label={t('choose-objects')}
    value={objectsBy}
    own={[[null, asRecorded]]}
    offer={objectsOffer(project)}
    onchange={(chosen) => choose({ objectsBy: chosen })}
  />
{/if}
{#if list}<ListChoices {list} />{/if}
{#if losses.length > 0}
  <details class="notice small" open={areFew}>
    <summary>{t('bracketed', { text: t('choose-losses'), aside: losses.length })}</summary>
    <ul class="stack" aria-label={t('choose-losses')}>
      {#each losses as loss, at (at)}<li>{say(describeLoss(project, loss))}</li>{/each}
    </ul>
  </details>
{/if}
{#if list}{#key project.currentAnalysis}<SkippedLines {list} />{/key}{/if}
