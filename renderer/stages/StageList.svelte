<script lang="ts">
  import { nameStage } from '../../core/edits/analyses/annotate';
  import { stageDates, type Interpretation } from '../../core/interpretation/interpret';
  import type { Id } from '../../core/model/records/table';
  import { counted, listed, percent } from '../../core/wording';
  import { selection } from '../state/selection.svelte';
  import { workspace } from '../state/workspace.svelte';
  import ClassCard from './ClassCard.svelte';

  let { result, renaming = $bindable() }: { result: Interpretation; renaming: Id | null } = $props();
</script>

<div class="stack">
  <h3>{counted(result.stages.length, 'stage')}</h3>
  <ol class="stack" aria-label="Stage list">
    {#each result.stages as stage, index (stage.id)}
      {@const selected = selection.current.stage === stage.id}
      {@const period = result.periods.find(({ from }) => from === stage.from)}
      {@const marks = stage.characteristic.map(({ column }) => result.attributes[column].label)}
      <li>
        {#if index > 0 && result.certainty}<p
            class="muted small support"
            title="Exactly here. Here or nearby, it holds in {percent(result.certainty.roughBoundaries[index - 1])}."
          >
            Boundary holds in {percent(result.certainty.boundaries[index - 1])} of orders
          </p>{/if}
        {#if period}<p class="period small">{period.name}</p>{/if}
        <ClassCard
          name={stage.name}
          colour={stage.colour}
          objects={stage.to - stage.from}
          detail={stageDates(stage)}
          marks={listed(marks, 3) || 'Nothing characteristic'}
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
