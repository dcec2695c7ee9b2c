<script lang="ts">
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { percent } from '../../core/language/message';
  import { selection } from '../state/selection.svelte';
  import { say, t } from '../state/workspace.svelte';

  const { result }: { result: Interpretation } = $props();
  const { values, kernelRule } = $derived(result.run.settings);
</script>

<div class="row wrap">
  <table aria-label={t('summary-table')}>
    <thead>
      <tr><td></td><th scope="colgroup" colspan={result.groups.length}>{t('summary-groups')}</th></tr>
      <tr>
        <td></td>
        {#each result.groups.keys() as group (group)}<th scope="col">{group + 1}</th>{/each}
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
                aria-label={t(isOne ? 'summary-cell-typical' : 'summary-cell', {
                  stage: stage.name,
                  group: group + 1,
                  share: percent(density),
                })}
                aria-pressed={selection.current.stage === stage.id && selection.current.group === group}
                onclick={() => selection.set({ stage: stage.id, group })}
              >
                {density === 0 ? '·' : say(percent(density))}
              </button>
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
  <p class="muted small" title={t('summary-kernel')}>
    {t('summary-about')}
    {t(`summary-figures-${values}`)}
    {t(`summary-colour-${kernelRule}`)}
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
    width: 100%;
    min-width: 44px;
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
