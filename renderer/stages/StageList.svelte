<script lang="ts">
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { counted, listed, percent } from '../../core/wording';
  import { selection } from '../state/selection.svelte';

  const { result }: { result: Interpretation } = $props();
</script>

<div class="stack">
  <h3>{counted(result.stages.length, 'stage')}</h3>
  <ol class="stack" aria-label="Stage list">
    {#each result.stages as stage, index (stage.id)}
      {@const selected = selection.current.stage === stage.id}
      {@const period = result.periods.find(({ from }) => from === stage.from)}
      <li>
        {#if index > 0 && result.certainty}<p class="muted small support">
            Boundary support {percent(result.certainty.boundaries[index - 1])}
          </p>{/if}
        {#if period}<p class="period small">{period.name}</p>{/if}
        <button
          aria-pressed={selected}
          style:border-left-color={stage.colour}
          onclick={() => selection.set(selected ? {} : { stage: stage.id })}
        >
          <span class="row">
            <b class="grow clip">{stage.name}</b><span class="muted small">
              {counted(stage.to - stage.from, 'object')}
            </span>
          </span>
          {#if stage.dates}<span class="small">{stage.dates}</span>{/if}
          <span class="muted small marks">
            {listed(
              stage.characteristic.map(({ column }) => result.attributes[column].label),
              3,
            ) || 'Nothing characteristic'}
          </span>
        </button>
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
  button {
    flex-direction: column;
    align-items: stretch;
    gap: 0;
    width: 100%;
    padding: 6px 10px;
    border-left-width: 5px;
    text-align: left;
    white-space: normal;
  }
  .marks {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
</style>
