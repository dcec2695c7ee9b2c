<script lang="ts">
  import { untrack } from 'svelte';
  import { isOnlyNamed, type Accepts, type ChangeGroup, type Key } from '../../core/edits/updating/changes';
  import { workspace } from '../state/workspace.svelte';

  interface Props {
    group: ChangeGroup;
    accepts: Accepts;
    accepted: number;
    /** Without a key, it is about them all. */
    ondecide: (isAccepted: boolean, key?: Key) => void;
  }

  const { group, accepts, accepted, ondecide }: Props = $props();
  const { say, t } = $derived(workspace.recordWords);
  const { kind, heading, about, changes } = $derived(group);

  const AT_A_TIME = 200;
  const MOST_OPEN = 12;
  let shown = $state(AT_A_TIME);
  let isOpen = $state(untrack(() => changes.length <= MOST_OPEN));
  const isPartly = $derived(accepted > 0 && accepted < changes.length);
  const aside = $derived(isPartly ? t('update-some', { count: accepted, offered: changes.length }) : changes.length);
</script>

<section aria-label={say(heading)}>
  {#if !isOnlyNamed(kind)}
    <input
      type="checkbox"
      class="all"
      aria-label={say(heading)}
      indeterminate={isPartly}
      bind:checked={() => accepted === changes.length, (isAccepted) => ondecide(isAccepted)}
    />
  {/if}
  <details bind:open={isOpen}>
    <summary>
      {t('bracketed', { text: heading, aside })}
      {#if about}<span class="muted about">{say(about)}</span>{/if}
    </summary>
    {#if isOpen}
      <ul>
        {#each changes.slice(0, shown) as { key, describe, aside: more } (key)}
          <li>
            {#if isOnlyNamed(kind)}
              {say(describe())}
            {:else}
              <label>
                <input
                  type="checkbox"
                  bind:checked={() => accepts(kind, key), (isAccepted) => ondecide(isAccepted, key)}
                />
                {say(describe())}
              </label>
            {/if}
            {#if more}<span class="muted">{say(more)}</span>{/if}
          </li>
        {/each}
      </ul>
      {#if changes.length > shown}
        <button class="link" onclick={() => (shown += AT_A_TIME)}>
          {t('ui-show-more', { count: changes.length - shown })}
        </button>
      {/if}
    {/if}
  </details>
</section>

<style>
  section {
    position: relative;
    padding-left: 24px;
  }
  .all {
    position: absolute;
    top: 2px;
    left: 0;
  }
  .about {
    display: block;
    font-weight: normal;
  }
  li {
    display: flex;
    flex-wrap: wrap;
    gap: 0 12px;
    padding: 2px 0;
    overflow-wrap: anywhere;
  }
  label {
    display: flex;
    align-items: center;
    gap: 6px;
  }
</style>
