<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { t } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import IconButton from '../ui/IconButton.svelte';

  /** The values of a field or a column, with how many have each, to be ticked. */
  interface Props {
    label: string;
    heading?: string;
    /** Of the button that ends the condition, for which `onchange` gets `null`. */
    ending: string;
    tally: [value: string, count: number][];
    values: string[];
    onchange: (values: string[] | null) => void;
    beside?: Snippet<[value: string]>;
    children: Snippet;
  }

  const { label, heading = label, ending, tally, values, onchange, beside, children }: Props = $props();

  const MOST_LISTED = 200;
  const ticked = $derived(new Set(values));
  // A value that nothing has any more is listed too, or it could not be unticked.
  const all = $derived.by(() => {
    const present = new Set(tally.map(([value]) => value));
    return [...tally, ...values.filter((value) => !present.has(value)).map((value) => [value, 0] as const)];
  });
  const shown = $derived(
    all.filter(([value], at) => at < MOST_LISTED || (ticked.size <= MOST_LISTED && ticked.has(value))),
  );
</script>

<fieldset aria-label={label}>
  <div class="row">
    <b class="grow">{heading}</b>
    <IconButton icon={X} label={ending} onclick={() => onchange(null)} />
  </div>
  <div class="values">
    {#each shown as [value, count] (value)}
      <div class="row value">
        <Check
          label={t('bracketed', { text: value || t('table-filter-blank'), aside: count })}
          checked={ticked.has(value)}
          onchange={(isTicked) => onchange(isTicked ? [...values, value] : values.filter((other) => other !== value))}
        />
        {@render beside?.(value)}
      </div>
    {/each}
    {#if all.length > shown.length}
      <p class="muted small">{t('ui-and-more', { count: all.length - shown.length })}</p>
    {/if}
  </div>
  <div class="below">{@render children()}</div>
</fieldset>

<style>
  fieldset {
    padding: 0 2px 4px 6px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    overflow-wrap: anywhere;
  }
  .values {
    max-height: 150px;
    padding: 3px;
    overflow: auto;
  }
  .value {
    justify-content: space-between;
  }
  .below {
    padding: 0 4px 2px 0;
  }
</style>
