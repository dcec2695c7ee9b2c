<script lang="ts" module>
  import { SvelteSet } from 'svelte/reactivity';

  /** It outlasts a look at another view. */
  const dismissed = new SvelteSet<string>();
</script>

<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import X from '@lucide/svelte/icons/x';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { changesOfRun, overallChanges, sinceLine } from '../../core/interpretation/since';
  import { clauses, withCapital } from '../../core/language/message';
  import { say, t, workspace } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import ItemLink from '../ui/ItemLink.svelte';

  /** One line on how the run differs from the result before it, which opens to name everyone. */
  const { result }: { result: Interpretation } = $props();

  /** As many as fit between the two panels of a small window. */
  const MOST_LETTERS = 105;
  let opened: string | null = $state(null);
  const key = $derived(`${workspace.serial} ${result.run.id}`);
  const line = $derived(sinceLine(workspace.analyzed, result));
  const changes = $derived(changesOfRun(workspace.analyzed, result));
  const isOpen = $derived(opened === key && changes.length > 0);
</script>

{#if line !== null && !dismissed.has(key)}
  {@const fitting = say(line).length > MOST_LETTERS ? sinceLine(workspace.analyzed, result, true) : line}
  <section class="small" aria-label={t('since-heading')}>
    <div class="row">
      <span class="row" title={t('since-heading')}><History size={15} aria-hidden="true" /></span>
      <p class="clip" title={t('labelled', { label: t('since-heading'), text: line })}>
        {say(withCapital(fitting ?? line))}
      </p>
      {#if changes.length > 0}
        <button class="link" aria-expanded={isOpen} onclick={() => (opened = isOpen ? null : key)}>
          {t('since-details')}
        </button>
      {/if}
      <span class="grow"></span>
      <IconButton icon={X} label={t('since-dismiss')} onclick={() => dismissed.add(key)} />
    </div>
    {#if isOpen}
      <div class="details">
        <h3>{t('since-heading')}</h3>
        {#each changes as { heading, lines }, at (at)}
          <b>{say(withCapital(heading))}</b>
          <ul class="row wrap" aria-label={say(heading)}>
            {#each lines as { id, axis, label, stage } (id)}
              <li><ItemLink {axis} {id} label={stage ? t('bracketed', { text: label, aside: stage }) : label} /></li>
            {/each}
          </ul>
        {/each}
        <p>{say(withCapital(clauses(overallChanges(result))))}</p>
      </div>
    {/if}
  </section>
{/if}

<style>
  section {
    flex: none;
    padding: 0 4px 0 10px;
    border-bottom: 1px solid var(--line);
  }
  section > .row {
    gap: 8px;
  }
  button.link {
    flex: none;
  }
  .details {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 3px 12px;
    max-height: 22vh;
    padding: 2px 6px 8px 23px;
    overflow: auto;
  }
  .details > :is(h3, p) {
    grid-column: 1 / -1;
  }
  ul {
    gap: 0 12px;
  }
</style>
