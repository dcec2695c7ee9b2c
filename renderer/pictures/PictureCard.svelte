<script lang="ts">
  import type { Picture } from '../../core/model/records/pictures';
  import { t } from '../state/workspace.svelte';
  import PictureView from './PictureView.svelte';

  /** Floats beside the column at `x`, on the side with more room, so that it hides none of its finds. */
  const { picture, label, x, y, room }: { picture: Picture; label: string; x: number; y: number; room: number } =
    $props();
  const [WIDTH, GAP] = [180, 20];
</script>

<div
  class="stack"
  role="tooltip"
  style:left="{x < room / 2 ? x + GAP : x - GAP - WIDTH}px"
  style:width="{WIDTH}px"
  style:top="{y + 4}px"
>
  <PictureView image={picture} alt={t('picture-of', { label })} height={150} />
  <strong>{label}</strong>
  {#if picture.credit}<span class="muted">{picture.credit}</span>{/if}
</div>

<style>
  div {
    position: absolute;
    padding: 8px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
    pointer-events: none;
  }
</style>
