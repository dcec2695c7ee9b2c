<script lang="ts">
  import { largest, smallest } from '../../core/math/arrays';

  /** Two series by generation; the second is dashed. */
  const { title, series }: { title: string; series: Record<string, number[]> } = $props();

  const LEFT = 46;
  let [width, height] = $state([0, 0]);
  const lines = $derived(Object.entries(series));
  const values = $derived(lines.flatMap(([, line]) => line));
  const [low, high] = $derived([smallest(values), largest(values)]);
  const last = $derived(lines[0][1].length - 1);
  const [top, bottom] = $derived([8, height - 18]);

  const x = (generation: number): number => LEFT + (generation / Math.max(1, last)) * (width - LEFT - 4);
  const y = (value: number): number =>
    high === low ? (top + bottom) / 2 : bottom - ((value - low) / (high - low)) * (bottom - top);
  const short = (value: number): string =>
    Math.abs(value) >= 1e6 ? value.toExponential(1) : String(+value.toPrecision(5));
</script>

<figure>
  <figcaption class="row small">
    <b class="grow clip">{title}</b>
    {#each lines as [name], index (name)}<span class="key" class:second={index > 0}>{name}</span>{/each}
  </figcaption>
  <div bind:clientWidth={width} bind:clientHeight={height}>
    {#if last >= 0 && width > 0}
      <svg {width} {height} role="img" aria-label="{title} over {last} rounds">
        <polyline class="axis" points="{LEFT},{top} {LEFT},{bottom} {width},{bottom}" />
        <text x={LEFT - 4} y={y(high) + 4}>{short(high)}</text>
        {#if low < high}<text x={LEFT - 4} y={bottom + 2}>{short(low)}</text>{/if}
        <text x={width} y={height - 4}>round {last}</text>
        {#each lines as [name, line], index (name)}
          <polyline
            class:second={index > 0}
            points={line.map((value, generation) => `${x(generation)},${y(value)}`).join(' ')}
          />
        {/each}
      </svg>
    {:else}
      <p class="muted small">This step has not run.</p>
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
