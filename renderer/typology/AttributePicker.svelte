<script lang="ts">
  import type { Attribute, Id } from '../../core/model/records/table';
  import { t } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';

  let { attributes, ticked = $bindable() }: { attributes: Attribute[]; ticked: Id[] } = $props();

  const MOST_LISTED = 200;
  let search = $state('');
  const sought = $derived(search.trim().toLowerCase());
  const found = $derived(
    attributes.filter(({ label, category }) => [label, category].some((text) => text.toLowerCase().includes(sought))),
  );

  function tick(id: Id, isTicked: boolean): void {
    ticked = isTicked ? [...ticked, id] : ticked.filter((other) => other !== id);
  }

  /** Enter takes the only match, and does not end the dialog. */
  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    if (found.length === 1) tick(found[0].id, !ticked.includes(found[0].id));
  }
</script>

<input
  type="search"
  aria-label={t('typology-search')}
  placeholder={t('typology-search')}
  bind:value={search}
  {onkeydown}
/>
<ul aria-label={t('items-heading', { side: 'attributes' })}>
  {#each found.slice(0, MOST_LISTED) as { id, label } (id)}
    <li><Check {label} checked={ticked.includes(id)} onchange={(isTicked) => tick(id, isTicked)} /></li>
  {:else}
    <li class="muted">{t('grid-not-found')}</li>
  {/each}
  {#if found.length > MOST_LISTED}<li class="muted">{t('ui-and-more', { count: found.length - MOST_LISTED })}</li>{/if}
</ul>

<style>
  ul {
    height: 200px;
    padding: 4px 8px;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  li {
    padding-block: 2px;
  }
</style>
