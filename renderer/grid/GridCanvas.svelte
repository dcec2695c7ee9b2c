<script lang="ts">
  import type { HTMLCanvasAttributes } from 'svelte/elements';
  import { MediaQuery } from 'svelte/reactivity';
  import type { Geometry } from './geometry';
  import type { Emphasis, GridModel } from './model';
  import { Painter } from './painter';
  import { Pen, forgetShortenedTexts, readTheme } from './pen';

  /** The picture of a grid, painted afresh whenever anything in it changes, its words included. */
  interface Props extends HTMLCanvasAttributes {
    model: GridModel;
    at: Geometry;
    emphasis: Emphasis;
    pointerShape: string;
  }

  const { model, at, emphasis, pointerShape, ...attributes }: Props = $props();
  const dark = new MediaQuery('prefers-color-scheme: dark');

  let canvas: HTMLCanvasElement;
  let fontsLoaded = $state(0);
  const { width, height } = $derived(at.view);
  const theme = $derived.by(() => {
    void dark.current;
    return readTheme(document.documentElement);
  });

  $effect(() => {
    const repaint = (): number => fontsLoaded++;
    document.fonts.addEventListener('loadingdone', repaint);
    return () => document.fonts.removeEventListener('loadingdone', repaint);
  });

  $effect(() => {
    void [fontsLoaded, width, height];
    forgetShortenedTexts();
  });

  $effect(() => {
    void fontsLoaded;
    const ratio = window.devicePixelRatio;
    const [pixelWidth, pixelHeight] = [Math.round(width * ratio), Math.round(height * ratio)];
    if (canvas.width !== pixelWidth || canvas.height !== pixelHeight)
      Object.assign(canvas, { width: pixelWidth, height: pixelHeight });
    const context = canvas.getContext('2d', { alpha: false });
    if (!context || width === 0) return;
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    new Painter(new Pen(context, at, theme), model, at, emphasis).paint();
  });
</script>

<canvas aria-hidden="true" style:cursor={pointerShape} bind:this={canvas} {...attributes}></canvas>

<style>
  canvas {
    display: block;
    width: 100%;
    height: 100%;
  }
</style>
