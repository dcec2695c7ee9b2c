<script lang="ts">
  import { largest, smallest } from '../../core/math/arrays';
  import { say, t } from '../state/workspace.svelte';

  interface Props {
    title: string;
    /** Two named series by generation; the second is dashed. */
    lines: [string, number[]][];
    /** A score has no scale that a reader could use, so the axis says only which way is better. */
    isScore?: boolean;
  }

  const { title, lines, isScore = false }: Props = $props();

  const LEFT = 58;
  let [width, height] = $state([0, 0]);
  const values = $derived(lines.flatMap(([, line]) => line));
  const [low, high] = $derived([smallest(values), largest(values)]);
  const last = $derived(lines[0][1].length - 1);
  const [top, bottom] = $derived([8, height - 18]);

  const x = (generation: number): number => LEFT + (generation / Math.max(1, last)) * (width - LEFT - 4);
  const y = (value: number): number =>
    high === low ? (top + bottom) / 2 : bottom - ((value - low) / (high - low)) * (bottom - top);
</script>

<figure>
  <figcaption class="row wrap small">
    <b>{title}</b>
    {#each lines as [name], index (index)}<span class="key" class:second={index > 0}>{name}</span>{/each}
  </figcaption>
  <div bind:clientWidth={width} bind:clientHeight={height}>
    {#if last >= 0 && width > 0}
      <svg {width} {height} role="img" aria-label={t('result-search-plot', { title, rounds: last })}>
        <polyline class="axis" points="{LEFT},{top} {LEFT},{bottom} {width},{bottom}" />
        {#if low < high}
          <text x={LEFT - 4} y={top + 4}>{isScore ? t('result-search-worse') : say(high)}</text>
          <text x={LEFT - 4} y={bottom + 2}>{isScore ? t('result-search-better') : say(low)}</text>
        {:else if !isScore}
          <text x={LEFT - 4} y={y(high) + 4}>{say(high)}</text>
        {/if}
        <text x={width} y={height - 4}>{t('result-search-round', { round: last })}</text>
        {#each lines as [, line], index (index)}
          <polyline
            class:second={index > 0}
            points={line.map((value, generation) => `${x(generation)},${y(value)}`).join(' ')}
          />
        {/each}
      </svg>
    {:else}
      <p class="muted small">{t('result-search-not-run')}</p>
    {/if}
  </div>
</figure>

<style>
  figure {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    margin: 0;
  }
  figcaption {
    row-gap: 0;
  }
  b {
    margin-right: auto;
  }
  div {
    flex: 1;
    min-height: 0;
    overflow: hidden;
  }
  polyline {
    fill: none;
    stroke: var(--accent);
    stroke-width: 1.6;
  }
  polyline.second {
    stroke: var(--muted);
    stroke-dasharray: 4 3;
    stroke-width: 1.2;
  }
  polyline.axis {
    stroke: var(--line);
    stroke-width: 1;
  }
  text {
    fill: var(--muted);
    font-size: 10px;
    text-anchor: end;
  }
  .key::before {
    display: inline-block;
    width: 12px;
    margin-right: 3px;
    border-top: 2px solid var(--accent);
    content: '';
    vertical-align: middle;
  }
  .key.second::before {
    border-top: 2px dashed var(--muted);
  }
</style>
