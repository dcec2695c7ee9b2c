<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Condition } from '../../core/model/choices/scope';
  import { fieldTally } from '../../core/model/records/kinds';
  import { t, workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import IconButton from '../ui/IconButton.svelte';

  /** The values of one field to keep. `null` ends the condition. */
  const { condition, onchange }: { condition: Condition; onchange: (values: string[] | null) => void } = $props();

  const MOST_LISTED = 200;
  const { id, values } = $derived(condition);
  const name = $derived(workspace.project.fields.find((field) => field.id === id)?.label ?? '');
  const tally = $derived.by(() => {
    const present = new Map(fieldTally(workspace.project.objects, id));
    // A value that no object has any more is listed too, or it could not be unticked.
    return [...present, ...values.filter((value) => !present.has(value)).map((value) => [value, 0] as const)];
  });
</script>

<fieldset aria-label={t('table-filter-on', { field: name })}>
  <div class="row">
    <b class="grow clip">{name}</b>
    <IconButton icon={X} label={t('table-filter-end', { field: name })} onclick={() => onchange(null)} />
  </div>
  <div class="values">
    {#each tally.slice(0, MOST_LISTED) as [value, count] (value)}
      <div class="row value">
        <Check
          label={t('bracketed', { text: value || t('table-filter-blank'), aside: count })}
          checked={values.includes(value)}
          onchange={(kept) => onchange(kept ? [...values, value] : values.filter((other) => other !== value))}
        />
        <button
          class="link small"
          aria-label={value ? t('table-filter-only-value', { value }) : t('table-filter-only-blank')}
          onclick={() => onchange([value])}
        >
          {t('table-filter-only')}
        </button>
      </div>
    {/each}
    {#if tally.length > MOST_LISTED}<p class="muted small">
        {t('ui-and-more', { count: tally.length - MOST_LISTED })}
      </p>{/if}
  </div>
</fieldset>

<style>
  fieldset {
    padding: 0 2px 4px 6px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }
  .values {
    max-height: 150px;
    padding: 3px;
    overflow: auto;
    overflow-wrap: anywhere;
  }
  .value {
    justify-content: space-between;
  }
  .value button {
    flex: none;
  }
</style>
