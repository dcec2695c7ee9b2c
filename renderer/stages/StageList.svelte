<script lang="ts">
  import { nameStage } from '../../core/edits/analyses/annotate';
  import { stageDates, type Interpretation } from '../../core/interpretation/interpret';
  import { listed, percent } from '../../core/language/message';
  import type { Id } from '../../core/model/records/table';
  import { selection } from '../state/selection.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import ClassCard from './ClassCard.svelte';

  let { result, renaming = $bindable() }: { result: Interpretation; renaming: Id | null } = $props();
</script>

<div class="stack">
  <h3>{t('items-counted', { side: 'stages', count: result.stages.length })}</h3>
  <ol class="stack" aria-label={t('stages-list')}>
    {#each result.stages as stage, index (stage.id)}
      {@const selected = selection.current.stage === stage.id}
      {@const period = result.periods.find(({ from }) => from === stage.from)}
      {@const marks = stage.characteristic.map(({ column }) => result.attributes[column].label)}
      <li>
        {#if index > 0 && result.certainty}<p
            class="muted small support"
            title={t('stages-boundary-nearby', { share: percent(result.certainty.roughBoundaries[index - 1]) })}
          >
            {t('stages-boundary', { share: percent(result.certainty.boundaries[index - 1]) })}
          </p>{/if}
        {#if period}<p class="period small">{say(period.name)}</p>{/if}
        <ClassCard
          name={stage.name}
          colour={stage.colour}
          objects={stage.to - stage.from}
          detail={say(stageDates(stage))}
          marks={say(listed(marks, 3)) || t('stages-unmarked')}
          {selected}
          bind:renaming={() => renaming === stage.id, (is) => (renaming = is ? stage.id : null)}
          onselect={(is) => selection.set(is ? { stage: stage.id } : {})}
          onrename={(name) => workspace.edit((project) => nameStage(project, result, stage, name))}
        />
      </li>
    {/each}
  </ol>
</div>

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
  ol {
    gap: 6px;
  }
</style>
