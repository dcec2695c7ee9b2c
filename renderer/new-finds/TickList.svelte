<script lang="ts">
  import type { SvelteMap } from 'svelte/reactivity';
  import { matchable } from '../../core/edits/placing/match';
  import { bareSpelling } from '../../core/edits/updating/spelling';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { cellText, parseNumber } from '../../core/model/records/cell-text';
  import type { Id } from '../../core/model/records/table';
  import { t, workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';

  /** `ticked` has the amount of each. */
  const { result, ticked }: { result: Interpretation; ticked: SvelteMap<Id, number> } = $props();

  const MOST_LISTED = 500;
  let search = $state('');
  const all = $derived(matchable(workspace.analyzed, result));
  const folded = (text: string): string => text && bareSpelling(text).replaceAll('.', '');
  const sought = $derived(folded(search.trim()));
  const found = $derived(
    all.filter(({ source, attribute }) =>
      [source.label, attribute.label, source.category].some((text) => folded(text).includes(sought)),
    ),
  );

  function tick(id: Id, isTicked: boolean): void {
    if (isTicked) ticked.set(id, 1);
    else ticked.delete(id);
  }

  /** Enter takes the only match, or the one of that very name, and the next can be typed at once. */
  function onkeydown({ key }: KeyboardEvent): void {
    const meant = found.length === 1 ? found : found.filter(({ source }) => folded(source.label) === sought);
    if (key !== 'Enter' || meant.length !== 1) return;
    tick(meant[0].source.id, !ticked.has(meant[0].source.id));
    search = '';
  }

  function count(id: Id, text: string): void {
    const amount = parseNumber(text.trim(), workspace.decimal) ?? 0;
    if (amount > 0) ticked.set(id, amount);
  }
</script>

<!-- svelte-ignore a11y_autofocus -->
<input
  type="search"
  aria-label={t('typology-search')}
  placeholder={t('typology-search')}
  autofocus
  bind:value={search}
  {onkeydown}
/>
<ul aria-label={t('items-heading', { side: 'attributes' })}>
  {#each found.slice(0, MOST_LISTED) as { source, attribute } (source.id)}
    {@const amount = ticked.get(source.id)}
    <li class="row" class:member={source !== attribute}>
      <Check label={source.label} checked={amount !== undefined} onchange={(isTicked) => tick(source.id, isTicked)} />
      <span class="grow clip muted small">{source.category}</span>
      {#if amount !== undefined && result.values.amounts}
        <input
          type="text"
          inputmode="decimal"
          aria-label={t('new-finds-amount', { label: source.label })}
          value={cellText(amount, workspace.decimal)}
          onchange={({ currentTarget }) => {
            count(source.id, currentTarget.value);
            currentTarget.value = cellText(ticked.get(source.id) ?? 0, workspace.decimal);
          }}
        />
      {/if}
    </li>
  {:else}
    <li class="muted">{t('grid-not-found')}</li>
  {/each}
  {#if found.length > MOST_LISTED}<li class="muted">{t('ui-and-more', { count: found.length - MOST_LISTED })}</li>{/if}
</ul>

<style>
  ul {
    flex: 1;
    min-height: 0;
    padding: 4px 8px;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  li {
    min-height: 26px;
    overflow-wrap: anywhere;
  }
  .member {
    padding-left: 20px;
  }
  li input {
    width: 64px;
    min-height: 0;
    padding-block: 1px;
    text-align: right;
  }
</style>
