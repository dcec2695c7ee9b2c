<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Page } from '../../core/chart/pages/pages';
  import SceneView from '../plots/SceneView.svelte';

  /** `zoom` is in pixels a point. `children` are drawn over the chart. */
  const { page, zoom, children }: { page: Page; zoom: number; children?: Snippet } = $props();
</script>

<div class="paper" style:width="{page.size.width * zoom}px" style:height="{page.size.height * zoom}px">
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
  /* Paper stays white, but does not glare. */
  @media screen and (prefers-color-scheme: dark) {
    .paper {
      filter: brightness(0.82);
    }
  }
  .paper > div {
    position: absolute;
  }
</style>
