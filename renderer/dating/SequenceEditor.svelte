<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import X from '@lucide/svelte/icons/x';
  import { knownDatesOf, type KnownDates } from '../../core/dates/known-dates';
  import { changeDating } from '../../core/edits/knowledge/dating';
  import type { Dating } from '../../core/model/knowledge/dating';
  import { recordsOf } from '../../core/model/project';
  import { compareValues } from '../../core/model/records/kinds';
  import { t, workspace } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';

  /** The words of a field, oldest first. They reach the project only when the user confirms them. */
  const { dating, known }: { dating: Dating; known: KnownDates } = $props();

  const MOST_WORDS = 100;
  // The sequence serves all analyses, so it keeps the words that only the members of this one's groups have.
  const dates = $derived(
    [known, knownDatesOf(recordsOf(workspace.project))].flatMap((each) => [...(each?.byObject.values() ?? [])]),
  );
  const words = $derived([...new Set(dates.map(({ text }) => text))].sort(compareValues));
  let sequence = $derived(dating.sequence?.filter((word) => words.includes(word)) ?? words);
  const others = $derived(words.filter((word) => !sequence.includes(word)));

  function change(next: string[]): void {
    if (dating.sequence) workspace.edit(changeDating({ ...dating, sequence: next.length > 0 ? next : null }));
    else sequence = next;
  }

  function raised(index: number): string[] {
    return [...sequence.slice(0, index - 1), sequence[index], sequence[index - 1], ...sequence.slice(index + 1)];
  }
</script>

{#if words.length > MOST_WORDS}
  <p class="notice" role="note">
    {t('dating-too-many-words', { count: words.length })}
  </p>
{:else}
  <div class="stack">
    <h3>{dating.sequence ? t('dating-oldest-first') : t('dating-which-oldest')}</h3>
    {#if !dating.sequence}
      <p>
        {t('dating-unconfirmed')}
      </p>
    {/if}
    <ol aria-label={t('dating-sequence')}>
      {#each sequence as value, index (value)}
        <li class="row">
          <span class="grow">{value}</span>
          <IconButton
            icon={ArrowUp}
            label={t('dating-make-older', { value })}
            disabled={index === 0}
            onclick={() => change(raised(index))}
          />
          <IconButton
            icon={X}
            label={t('dating-no-date', { value })}
            onclick={() => change(sequence.filter((other) => other !== value))}
          />
        </li>
      {/each}
    </ol>
    {#if others.length > 0}
      <p class="row wrap muted">
        {t('dating-not-in-sequence')}
        {#each others as value (value)}
          <button
            class="link"
            aria-label={t('dating-add-to-sequence', { value })}
            onclick={() => change([...sequence, value])}
          >
            {value}
          </button>
        {/each}
      </p>
    {/if}
    <div class="row">
      {#if !dating.sequence}
        <button
          class="primary"
          disabled={sequence.length < 2}
          onclick={() => workspace.edit(changeDating({ ...dating, sequence }))}
        >
          {t('dating-confirm')}
        </button>
      {/if}
      <button onclick={() => change([...sequence].reverse())}>{t('dating-reverse')}</button>
    </div>
  </div>
{/if}

<style>
  ol {
    max-width: 320px;
  }
</style>
