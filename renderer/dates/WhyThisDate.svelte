<script module lang="ts">
  /** It stays folded from one object to the next. */
  let isOpen = $state(true);
</script>

<script lang="ts">
  import { reasonsFor } from '../../core/chart/plots/date-reasons';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { byId, type TableObject } from '../../core/model/records/table';
  import { placedObject } from '../placed/placed';
  import { SCALE } from '../plots/SceneView.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import WhyPlot from './WhyPlot.svelte';

  const { result, object }: { result: Interpretation; object: TableObject } = $props();

  const LARGER = 1.9;
  const { id, label } = $derived(object);
  const { calendar } = $derived(result.run);
  const years = $derived.by(() => {
    if (!calendar || id in calendar.years) return calendar?.years[id];
    const placing = placedObject(result, id)?.placing;
    return placing?.fits ? placing.years : null;
  });
  /** One that has been recorded since the chronology was finished is only in today's table. */
  const project = $derived(byId(workspace.analyzed.objects).has(id) ? workspace.analyzed : workspace.project);
  const reasons = $derived(years ? reasonsFor(project, result, id, years) : []);
  let isLarge = $state(false);
</script>

{#if years}
  <details bind:open={isOpen}>
    <summary>{t('why-title')}</summary>
    {#if isOpen}
      <div class="stack">
        <WhyPlot {reasons} scale={SCALE} />
        <button class="link" onclick={() => (isLarge = true)}>{t('why-larger')}</button>
      </div>
    {/if}
  </details>
  {#if isLarge}
    <Dialog large title={t('labelled', { label, text: t('why-title') })} onclose={() => (isLarge = false)}>
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
      <div class="sheet" role="group" aria-label={t('why-title')} tabindex="0">
        <WhyPlot {reasons} scale={LARGER} />
      </div>
      <p class="muted small">{t('why-about')}</p>
    </Dialog>
  {/if}
{/if}

<style>
  .stack {
    gap: 4px;
    margin-top: 6px;
  }
  .sheet {
    position: relative;
    overflow: hidden auto;
    scrollbar-gutter: stable;
  }
</style>
