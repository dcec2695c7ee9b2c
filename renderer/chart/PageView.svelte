<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Page } from '../../core/chart/pages';
  import SceneView from './SceneView.svelte';

  /** `zoom` is in pixels a point. `children` are drawn over the chart. */
  const { page, zoom, children }: { page: Page; zoom: number; children?: Snippet } = $props();
</script>

<div class="paper" style:width="{page.size[0] * zoom}px" style:height="{page.size[1] * zoom}px">
  <div style:left="{page.x * zoom}px" style:top="{page.y * zoom}px">
    <SceneView scene={page.scene} scale={page.scale * zoom} />
    {@render children?.()}
  </div>
</div>

<style>
  .paper {
    position: relative;
    flex: none;
    overflow: hidden;
    background: #fff;
    break-inside: avoid;
  }
  .paper > div {
    position: absolute;
  }
</style>
