<script lang="ts">
  import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
  import ArrowUpDown from '@lucide/svelte/icons/arrow-up-down';
  import { sharePhrase } from '../../core/interpretation/evidence/ca-tables';
  import { t, workspace } from '../state/workspace.svelte';
  import Choice from '../ui/Choice.svelte';
  import ColourChoice from './ColourChoice.svelte';
  import { changeChart, shownOptions } from './options';

  const DIRECTIONS = [
    ['across', ArrowLeftRight],
    ['up', ArrowUpDown],
  ] as const;
  const { axes, points, flip } = $derived(shownOptions());
  const options = $derived(
    (workspace.result?.run.ordination.axes ?? []).map(
      ({ share }, index) => [index + 1, t('plot-axis-choice', { axis: index + 1, share: sharePhrase(share) })] as const,
    ),
  );

  /** Choosing the other direction's axis swaps the two. */
  function choose(at: number, axis: number): void {
    const other = axis === axes[1 - at] ? axes[at] : axes[1 - at];
    changeChart({ axes: at === 0 ? [axis, other] : [other, axis] });
  }

  function toggle(axis: number): void {
    changeChart({ flip: flip.includes(axis) ? flip.filter((other) => other !== axis) : [...flip, axis].sort() });
  }
</script>

{#each DIRECTIONS as [direction, Icon], at (direction)}
  <div class="axis">
    <Choice label={t(`plot-${direction}`)} value={axes[at]} {options} onchange={(axis) => choose(at, axis)} />
    <button
      class="quiet"
      aria-label={t(`ca-flip-${direction}`)}
      title={t(`ca-flip-${direction}`)}
      aria-pressed={flip.includes(axes[at])}
      onclick={() => toggle(axes[at])}
    >
      <Icon size={16} />
    </button>
  </div>
{/each}
<Choice
  label={t('plot-points')}
  value={points}
  options={{
    both: t('plot-both'),
    objects: t('items-heading', { side: 'objects' }),
    attributes: t('items-heading', { side: 'attributes' }),
  }}
  onchange={(shown) => changeChart({ points: shown })}
/>
<ColourChoice />

<style>
  .axis {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: end;
    gap: 2px;
  }
  button[aria-pressed='true'] {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
