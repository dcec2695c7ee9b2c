<script lang="ts">
  import { stageDates, type Interpretation } from '../../core/interpretation/interpret';
  import { stagesOfBothLevels } from '../../core/interpretation/stage-levels';
  import { say, t } from '../state/workspace.svelte';

  /** Two divisions of one order. They share their rows, so that a boundary in both stands level. */
  const { sides }: { sides: { heading: string; result: Interpretation }[] } = $props();

  const edges = $derived(
    [...new Set(sides.flatMap(({ result }) => result.stages.flatMap(({ from, to }) => [from, to])))].sort(
      (a, b) => a - b,
    ),
  );
  const heights = $derived(
    edges.slice(1).map((edge, index) => `minmax(${(300 * (edge - edges[index])) / edges[edges.length - 1]}px, auto)`),
  );
</script>

<div class="sides" style:grid-template-rows="auto {heights.join(' ')}">
  {#each sides as { heading, result }, side (side)}
    <h3>{heading}</h3>
    <ol aria-label={heading} style:grid-column={side + 1}>
      {#each stagesOfBothLevels(result) as stage (stage.id)}
        <li
          style:grid-row="{edges.indexOf(stage.from) + 1} / {edges.indexOf(stage.to) + 1}"
          style:grid-column={stage.within ? 2 : result.mainStages.includes(stage) ? 1 : 'span 2'}
          style:--colour={stage.colour}
        >
          <b>{stage.name}</b>
          <span class="small">{say(stageDates(stage))}</span>
          <span class="muted small">{t('items-counted', { side: 'objects', count: stage.to - stage.from })}</span>
        </li>
      {/each}
    </ol>
  {/each}
</div>

<style>
  .sides {
    display: grid;
    grid-template-columns: 1fr 1fr;
    column-gap: 12px;
  }
  h3 {
    grid-row: 1;
    margin-bottom: 4px;
  }
  ol {
    display: grid;
    grid-row: 2 / -1;
    grid-template: subgrid / 1fr 1fr;
    column-gap: 2px;
  }
  li {
    display: flex;
    flex-wrap: wrap;
    align-content: center;
    align-items: baseline;
    column-gap: 8px;
    margin-bottom: 2px;
    padding: 0 8px;
    border-left: 5px solid var(--colour);
    border-radius: 3px;
    background: color-mix(in srgb, var(--colour) 16%, var(--surface));
    overflow-wrap: anywhere;
  }
  .muted {
    margin-left: auto;
  }
</style>
