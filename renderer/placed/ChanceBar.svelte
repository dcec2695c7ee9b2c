<script lang="ts">
  import type { Stage } from '../../core/interpretation/interpret';

  /** The stages in their order, each as wide as its chance. The figures are always given beside it. */
  const { stages, chances, named = false }: { stages: Stage[]; chances: number[]; named?: boolean } = $props();

  const LEAST = { drawn: 0.005, named: 0.12 };
</script>

<div class="bar" class:named aria-hidden="true">
  {#each stages as { id, name, colour }, stage (id)}
    {#if chances[stage] >= LEAST.drawn}
      <span class="clip small" style:flex-grow={100 * chances[stage]} style:--colour={colour}>
        {named && chances[stage] >= LEAST.named ? name : ''}
      </span>
    {/if}
  {/each}
</div>

<style>
  .bar {
    display: flex;
    gap: 1px;
    height: 10px;
  }
  span {
    flex-basis: 0;
    background: var(--colour);
  }
  .named {
    height: 24px;
  }
  .named span {
    border-bottom: 4px solid var(--colour);
    background: color-mix(in srgb, var(--colour) 30%, transparent);
    font-weight: 700;
    line-height: 20px;
    text-align: center;
  }
</style>
