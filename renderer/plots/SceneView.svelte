<script module lang="ts">
  /** Pixels a point in a panel, so that labels are about as large as the window's small text. */
  export const SCALE = 1.5;
</script>

<script lang="ts">
  import type { Scene } from '../../core/chart/shapes/scene';
  import { toSvg } from '../../core/chart/shapes/svg';

  /** Shows the very SVG that is exported. `scale` is in pixels a point. */
  const { scene, scale, isThemed = false }: { scene: Scene; scale: number; isThemed?: boolean } = $props();

  function draw(holder: HTMLElement): void {
    holder.replaceChildren(new DOMParser().parseFromString(toSvg(scene), 'image/svg+xml').documentElement);
  }
</script>

<div
  class:themed={isThemed}
  style:width="{scene.bounds.width * scale}px"
  style:height="{scene.bounds.height * scale}px"
  {@attach draw}
></div>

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
  /* The inks of `core/chart/shapes/scene.ts`. A style outranks the attribute, so the scene itself stays fit for print. */
  .themed :global {
    [fill='#ffffff'] {
      fill: var(--surface);
    }
    [stroke='#ffffff'] {
      stroke: var(--surface);
    }
    [fill='#1a1a1a'] {
      fill: var(--ink);
    }
    [stroke='#1a1a1a'] {
      stroke: var(--ink);
    }
    [fill='#666666'] {
      fill: var(--muted);
    }
    [stroke='#666666'] {
      stroke: var(--muted);
    }
    [fill='#d4d4d4'] {
      fill: color-mix(in srgb, var(--line-strong), var(--surface));
    }
    [stroke='#d4d4d4'] {
      stroke: var(--line);
    }
    #axes [fill='#e2edf6'] {
      fill: var(--accent-soft);
    }
    /* The darkest colours would sink into a dark ground. */
    @media (prefers-color-scheme: dark) {
      :is(#objects, #legend) > :is(circle, rect, polygon):not([stroke]) {
        stroke: var(--muted);
        stroke-width: 0.4;
      }
    }
  }
</style>
