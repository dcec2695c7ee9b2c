<script lang="ts">
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { percent } from '../../core/wording';
  import { selection } from '../state/selection.svelte';

  const { result }: { result: Interpretation } = $props();
</script>

<div class="row">
  <table aria-label="Kernel matrix">
    <thead>
      <tr>
        <td></td>
        {#each result.groups as group (group.name)}<th scope="col">{group.name}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each result.stages as stage, s (stage.id)}
        <tr>
          <th scope="row" class="clip">{stage.name}</th>
          {#each result.kernel[s] as { isOne, density }, group (group)}
            <td>
              <button
                class:one={isOne}
                style:background={isOne ? `${stage.colour}55` : undefined}
                aria-label="Stage {stage.name}, group {group + 1}: {Number(isOne)}, {percent(density)} full"
                aria-pressed={selection.current.stage === stage.id && selection.current.group === group}
                onclick={() => selection.set({ stage: stage.id, group })}
              >
                {density === 0 ? '·' : percent(density)}
              </button>
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
  <p class="muted small">
    Stages down, attribute groups across, with {result.values.densityMeaning}. A coloured block is a 1: it reaches 50%{result
      .run.settings.kernelRule === 'majority'
      ? ''
      : ', or is clearly higher than that group is elsewhere'}.
  </p>
</div>

<style>
  .row {
    align-items: flex-start;
    gap: 20px;
  }
  table {
    border-spacing: 2px;
    font-size: 12px;
  }
  th {
    max-width: 130px;
    padding: 0 6px;
  }
  thead th {
    color: var(--muted);
    font-weight: 400;
  }
  tbody th {
    text-align: right;
  }
  td {
    padding: 0;
  }
  button {
    width: 44px;
    min-height: 21px;
    padding: 0;
    border-color: transparent;
    border-radius: 3px;
    background: var(--canvas);
    color: var(--muted);
  }
  .one {
    color: var(--ink);
    font-weight: 700;
  }
  button[aria-pressed='true'] {
    border-color: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }
  p {
    flex: 0 1 230px;
    min-width: 150px;
    margin-top: 20px;
  }
</style>
