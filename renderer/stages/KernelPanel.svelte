<script lang="ts">
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { percent } from '../../core/wording';
  import { selection } from '../state/selection.svelte';
  import { say } from '../state/workspace.svelte';

  const { result }: { result: Interpretation } = $props();
  const isByMajority = $derived(result.run.settings.kernelRule === 'majority');
</script>

<div class="row wrap">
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
                aria-label="Stage {stage.name}, group {group + 1}: {percent(density)}{isOne ? ', typical' : ''}"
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
    {say(
      `The table in short: stages down, and groups of attributes across. The figures give ${result.values.densityMeaning}.`,
    )}
    Colour marks the groups that are typical of a stage: they reach 50%{isByMajority
      ? ''
      : ', or clearly more than in the other stages'}.
  </p>
</div>

<style>
  .row {
    align-items: flex-start;
    gap: 4px 20px;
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
    flex: 1 1 260px;
    align-self: center;
    max-width: 640px;
  }
</style>
