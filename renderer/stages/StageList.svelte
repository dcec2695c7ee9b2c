<script lang="ts">
  import { nameStage } from '../../core/edits/analyses/annotate';
  import { stageDates, upperStages, type Interpretation, type Stage } from '../../core/interpretation/interpret';
  import { hasFreshStages, hasOwnStages } from '../../core/interpretation/own-stages';
  import { listed, percent } from '../../core/language/message';
  import type { Id } from '../../core/model/records/table';
  import { finishing } from '../state/finishing.svelte';
  import { selection } from '../state/selection.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import ClassCard from './ClassCard.svelte';

  interface Props {
    result: Interpretation;
    renaming: Id | null;
    onfresh: () => void;
  }

  let { result, renaming = $bindable(), onfresh }: Props = $props();

  const isOpen = $derived(!workspace.analysis.finished);
</script>

{#snippet card(stage: Stage)}
  {@const marks = stage.characteristic.map(({ column }) => result.attributes[column].label)}
  <ClassCard
    name={stage.name}
    colour={stage.colour}
    objects={stage.to - stage.from}
    detail={say(stageDates(stage))}
    marks={say(listed(marks, 3)) || t('stages-unmarked')}
    selected={selection.current.stage === stage.id}
    bind:renaming={() => renaming === stage.id, (is) => (renaming = is ? stage.id : null)}
    onselect={(is) => selection.set(is ? { stage: stage.id } : {})}
    onrename={isOpen ? (name) => workspace.edit((project) => nameStage(project, result, stage, name)) : undefined}
  />
{/snippet}

<div class="stack">
  <h3>{t('items-counted', { side: 'stages', count: upperStages(result).length })}</h3>
  <ol class="stack" aria-label={t('stages-list')}>
    {#each result.stages as stage, index (stage.id)}
      {@const period = result.periods.find(({ from }) => from === stage.from)}
      {@const main = result.mainStages.find(({ from }) => from === stage.from)}
      <li>
        {#if index > 0 && result.certainty}<p
            class="muted small support"
            title={t('stages-boundary-nearby', { share: percent(result.certainty.roughBoundaries[index - 1]) })}
          >
            {t('stages-boundary', { share: percent(result.certainty.boundaries[index - 1]) })}
          </p>{/if}
        {#if period}<p class="period small">{say(period.name)}</p>{/if}
        {#if main}<div class="main">{@render card(main)}</div>{/if}
        <div class:part={stage.within}>{@render card(stage)}</div>
      </li>
    {/each}
  </ol>
</div>
{#if isOpen && hasOwnStages(result)}
  <div class="stack small own">
    <p class="muted" title={t('own-kept-about')}>{t('own-kept')}</p>
    {#if hasFreshStages(result)}<button class="link" onclick={onfresh}>{t('own-fresh')}</button>{/if}
    <button class="link" onclick={() => (finishing.asked = true)}>{t('finished-finish')}</button>
  </div>
{/if}

<style>
  .support {
    margin: -3px 0 3px;
    text-align: center;
  }
  .period {
    margin: 4px 0;
    border-bottom: 1px solid var(--line-strong);
    font-weight: 700;
  }
  .main {
    margin-bottom: 6px;
  }
  .part {
    margin-left: 14px;
  }
  /* In sight however long the list is. */
  .own {
    position: sticky;
    bottom: -12px;
    align-items: flex-start;
    gap: 2px;
    margin: -4px -12px -12px;
    padding: 8px 12px;
    border-top: 1px solid var(--line);
    background: var(--canvas);
  }
  ol {
    gap: 6px;
  }
</style>
