<script lang="ts">
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { tick, type Snippet } from 'svelte';
  import type { ChartInput } from '../../core/chart/drawing';
  import { t } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import ExportLink from './ExportLink.svelte';
  import Plot from './Plot.svelte';

  /** A plot that takes the whole panel. Zooming spreads its points, so that more of them have labels. */
  const { label, input, choices, beside }: { label: string; input: ChartInput; choices: Snippet; beside?: Snippet } =
    $props();

  const MOST_ZOOM = 16;
  let desk: HTMLElement;
  let [zoom, width, height] = $state([1, 0, 0]);

  /** About the selected point, or else the middle of the view. */
  async function zoomBy(factor: number): Promise<void> {
    const middle = [
      (desk.scrollLeft + width / 2) / desk.scrollWidth,
      (desk.scrollTop + height / 2) / desk.scrollHeight,
    ];
    zoom *= factor;
    await tick();
    desk.scrollTo(middle[0] * desk.scrollWidth - width / 2, middle[1] * desk.scrollHeight - height / 2);
    desk.querySelector('.lit')?.scrollIntoView({ block: 'center', inline: 'center' });
  }
</script>

<div class="toolbar">
  {@render choices()}
  <span class="grow"></span>
  <IconButton icon={ZoomOut} label={t('chart-zoom-out')} disabled={zoom <= 1} onclick={() => zoomBy(0.5)} />
  <IconButton icon={ZoomIn} label={t('chart-zoom-in')} disabled={zoom >= MOST_ZOOM} onclick={() => zoomBy(2)} />
  <ExportLink kind={input.options.kind} />
</div>
<div class="both">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div
    class="desk"
    role="region"
    aria-label={label}
    tabindex="0"
    bind:this={desk}
    bind:offsetWidth={width}
    bind:offsetHeight={height}
  >
    {#if width > 0}<Plot {input} width={zoom * (width - 4)} height={zoom * (height - 4)} />{/if}
  </div>
  {@render beside?.()}
</div>

<style>
  .toolbar {
    align-items: flex-end;
  }
  .toolbar :global(select) {
    max-width: 150px;
  }
  .both {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .desk {
    display: flex;
    flex: 1;
    min-width: 0;
    overflow: auto;
    outline-offset: -2px;
  }
</style>
