<script lang="ts" module>
  export interface Entry {
    id: Id;
    label: string;
    /** Other texts that it is found by. */
    keywords: string[];
    isIndented?: boolean;
  }
</script>

<script lang="ts" generics="Item extends Entry">
  import type { Snippet } from 'svelte';
  import { bareSpelling } from '../../core/edits/updating/spelling';
  import type { Id } from '../../core/model/records/table';
  import { t } from '../state/workspace.svelte';
  import Check from './Check.svelte';

  /** Attributes to search and tick. The list fills the height of its stack. */
  interface Props {
    entries: Item[];
    isTicked: (id: Id) => boolean;
    ontick: (id: Id, isTicked: boolean) => void;
    beside?: Snippet<[Item]>;
  }

  const { entries, isTicked, ontick, beside }: Props = $props();

  const MOST_LISTED = 500;
  let search = $state('');
  const folded = (text: string): string => text && bareSpelling(text).replaceAll('.', '');
  const sought = $derived(folded(search.trim()));
  const found = $derived(
    entries.filter(({ label, keywords }) => [label, ...keywords].some((text) => folded(text).includes(sought))),
  );

  /** Enter takes the only match, or the one of that very name, and the next can be typed at once. It ends no dialog. */
  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    const meant = found.length === 1 ? found : found.filter(({ label }) => folded(label) === sought);
    if (meant.length !== 1) return;
    ontick(meant[0].id, !isTicked(meant[0].id));
    search = '';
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
  {#each found.slice(0, MOST_LISTED) as entry (entry.id)}
    <li class="row" class:indented={entry.isIndented}>
      <Check label={entry.label} checked={isTicked(entry.id)} onchange={(is) => ontick(entry.id, is)} />
      {@render beside?.(entry)}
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
  .indented {
    padding-left: 20px;
  }
</style>
