<script lang="ts">
  import type { Picture } from '../../core/model/records/pictures';
  import { t } from '../state/workspace.svelte';
  import PictureView from './PictureView.svelte';

  /** Floats below a column's label. `x` is its middle, as far as the frame allows. */
  const { picture, label, x, y }: { picture: Picture; label: string; x: number; y: number } = $props();
</script>

<div class="stack" role="tooltip" style:left="clamp(4px, {x - 90}px, 100% - 200px)" style:top="{y + 4}px">
  <PictureView image={picture} alt={t('picture-of', { label })} height={150} />
  <strong>{label}</strong>
  {#if picture.credit}<span class="muted">{picture.credit}</span>{/if}
</div>

<style>
  div {
    position: absolute;
    width: 180px;
    padding: 8px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
    pointer-events: none;
  }
</style>
