<script lang="ts">
  import type { Reasons } from '../../core/chart/plots/date-reasons';
  import { whyThisDate } from '../../core/chart/plots/why-this-date';
  import SceneView from '../plots/SceneView.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';

  /** Fills the width that it is given. A screen reader gets its rows as a list. */
  const { reasons, scale }: { reasons: Reasons[]; scale: number } = $props();

  let pixels = $state(0);
  const { type, words } = $derived(workspace);
</script>

<div class="plot" aria-hidden="true" bind:clientWidth={pixels}>
  {#if pixels > 0}
    <SceneView
      isThemed
      {scale}
      scene={whyThisDate({ reasons, title: t('why-title'), width: pixels / scale, type, words })}
    />
  {/if}
</div>
<ul class="unseen" aria-label={t('why-title')}>
  {#each reasons.flatMap((section) => section.reasons) as { label, details }, at (at)}
    <li>{details ? t('labelled', { label, text: details }) : say(label)}</li>
  {/each}
</ul>

<style>
  .plot {
    flex: none;
    overflow: hidden;
    border-radius: var(--radius);
  }
</style>
