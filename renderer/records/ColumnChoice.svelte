<script lang="ts" generics="Own extends string | null = never">
  import type { Field, Id } from '../../core/model/records/table';
  import { t } from '../state/workspace.svelte';
  import type { Offer } from './offers';

  interface Props {
    label: string;
    /** Without one, the entries act at once, and the list then shows its label again. */
    value?: Id | NoInfer<Own>;
    /** Entries that are no columns, and come before those. */
    own?: [Own, string][];
    offer: Offer;
    onchange: (value: Id | Own) => void;
  }

  const { label, value, own = [], offer, onchange }: Props = $props();

  const id = $props.id();
  const entriesOf = (fields: Field[]): [Id, string][] => fields.map((field) => [field.id, field.label]);
  const first = $derived([...own, ...entriesOf(offer.likely)]);
  const others = $derived(entriesOf(offer.others));
  const shown = $derived(value === undefined ? '' : String(value));

  function choose({ currentTarget }: { currentTarget: HTMLSelectElement }): void {
    const chosen = [...first, ...others].find(([key]) => String(key) === currentTarget.value);
    if (chosen) onchange(chosen[0]);
    currentTarget.value = shown;
  }
</script>

{#snippet options(entries: [Id | Own, string][])}
  {#each entries as [key, words] (key)}<option value={String(key)}>{words}</option>{/each}
{/snippet}

<div class="field">
  <span class:unseen={value === undefined}><label for={id}>{label}</label></span>
  <select {id} class:menu={value === undefined} value={shown} onchange={choose}>
    {#if value === undefined}<option value="" hidden>{label}…</option>{/if}
    {@render options(first)}
    {#if others.length > 0}<optgroup label={t('choose-others')}>{@render options(others)}</optgroup>{/if}
  </select>
</div>

<style>
  .menu {
    border-color: var(--line);
  }
</style>
