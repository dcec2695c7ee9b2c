<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import X from '@lucide/svelte/icons/x';
  import type { KnownDates } from '../../core/dates/known-dates';
  import { changeDating } from '../../core/edits/knowledge/dating';
  import type { Dating } from '../../core/model/knowledge/dating';
  import { compareValues } from '../../core/model/records/kinds';
  import { workspace } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';

  /** The words of a field, oldest first. They reach the project only when the user confirms them. */
  const { dating, known }: { dating: Dating; known: KnownDates } = $props();

  const MOST_WORDS = 100;
  const words = $derived([...new Set([...known.byObject.values()].map(({ text }) => text))].sort(compareValues));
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
    The field holds {words.length} different texts that are no dates, which is too many for a sequence.
  </p>
{:else}
  <div class="stack">
    <h3>{dating.sequence ? 'Oldest first' : 'Which is oldest?'}</h3>
    {#if !dating.sequence}
      <p>
        These words are only sorted by the alphabet. Put the oldest at the top and confirm. Until then they set no
        direction.
      </p>
    {/if}
    <ol aria-label="Sequence of the dates">
      {#each sequence as value, index (value)}
        <li class="row">
          <span class="grow">{value}</span>
          <IconButton
            icon={ArrowUp}
            label="Make {value} older"
            disabled={index === 0}
            onclick={() => change(raised(index))}
          />
          <IconButton
            icon={X}
            label="{value} is no date"
            onclick={() => change(sequence.filter((other) => other !== value))}
          />
        </li>
      {/each}
    </ol>
    {#if others.length > 0}
      <p class="row wrap muted">
        Not in the sequence:
        {#each others as value (value)}
          <button class="link" aria-label="Add {value} to the sequence" onclick={() => change([...sequence, value])}>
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
          Confirm this sequence
        </button>
      {/if}
      <button onclick={() => change([...sequence].reverse())}>Reverse</button>
    </div>
  </div>
{/if}

<style>
  ol {
    max-width: 320px;
  }
</style>
