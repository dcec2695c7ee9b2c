<script lang="ts">
  import type { Scene } from '../../core/chart/shapes/scene';
  import { toSvg } from '../../core/chart/shapes/svg';

  /** Shows the very SVG that is exported. `scale` is in pixels a point. */
  const { scene, scale }: { scene: Scene; scale: number } = $props();

  function draw(holder: HTMLElement): void {
    holder.replaceChildren(new DOMParser().parseFromString(toSvg(scene), 'image/svg+xml').documentElement);
  }
</script>

<div style:width="{scene.bounds.width * scale}px" style:height="{scene.bounds.height * scale}px" {@attach draw}></div>

<style>
  div {
    flex: none;
    font-kerning: none;
    text-rendering: geometricPrecision;
  }
  div :global(svg) {
    display: block;
    width: 100%;
    height: 100%;
  }
</style>
