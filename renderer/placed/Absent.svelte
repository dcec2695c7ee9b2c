<script lang="ts">
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { withCapital } from '../../core/language/message';
  import type { Axis, Id } from '../../core/model/records/table';
  import { say, t, workspace } from '../state/workspace.svelte';
  import { placedAttribute, placedObject, spanWords, whyText } from './placed';
  import PlacingView from './PlacingView.svelte';
  import PositionView from './PositionView.svelte';

  /** Where an object or attribute would stand, if it is not in the result. */
  const { result, axis, id }: { result: Interpretation; axis: Axis; id: Id } = $props();

  const placed = $derived(axis === 'objects' ? placedObject(result, id) : placedAttribute(result, id));
  /** The table of a finished chronology shows today's finds. */
  const hasChanged = $derived.by(() => {
    const [then, now] = [workspace.analyzed, workspace.project].map(
      ({ cells }) => cells.get(id) ?? new Map<Id, unknown>(),
    );
    const wasThere = workspace.analyzed.objects.some((object) => object.id === id);
    return wasThere && (then.size !== now.size || [...then].some(([attribute, value]) => now.get(attribute) !== value));
  });
</script>

{#if placed}
  <div class="stack absent">
    <p class="muted small">{t('placed-not-in-result', { why: whyText(placed) })}</p>
    {#if 'object' in placed}
      <PlacingView {result} placing={placed.placing} object={id} />
      {#if hasChanged}<p class="notice small">{t('placed-by-old-finds')}</p>{/if}
    {:else if placed.span}
      <div class="stack" data-testid="placing">
        <PositionView {result} position={placed.span} isSpan />
        <p>{t('placed-holders', { count: placed.holders })}</p>
      </div>
    {:else}
      <p data-testid="placing">{say(withCapital(spanWords(result, placed)))}</p>
    {/if}
  </div>
{/if}

<style>
  .absent {
    padding: 6px 8px 8px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }
</style>
