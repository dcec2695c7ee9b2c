<script lang="ts">
  import type { KnownDates } from '../../core/dates/known-dates';
  import { describeReading } from '../../core/dates/reading';
  import { say, t, workspace } from '../state/workspace.svelte';
  import ItemLink from '../ui/ItemLink.svelte';
  import LongList from '../ui/LongList.svelte';

  const { known }: { known: KnownDates } = $props();

  const { objects } = $derived(workspace.project);
  /** Those that need a look come first. */
  const dated = $derived(
    objects
      .flatMap(({ id, label }) => {
        const date = known.byObject.get(id);
        return date ? [{ id, label, date }] : [];
      })
      .sort((a, b) => Number(b.date.value === null) - Number(a.date.value === null)),
  );
</script>

<div class="stack">
  <h3>{t('dating-objects-dated', { dated: dated.length, count: objects.length })}</h3>
  <LongList
    label={t('dating-readings')}
    headings={[t('item-heading', { side: 'objects' }), t('dating-as-written'), t('dating-read-as')]}
    items={dated}
  >
    {#snippet cells({ id, label, date })}
      <td><ItemLink axis="objects" {id} {label} /></td>
      <td>{say(date.shown)}</td>
      <td class:flawed={date.flaw}>{say(describeReading(date))}</td>
    {/snippet}
  </LongList>
</div>

<style>
  .flawed {
    color: var(--warning);
    font-weight: 700;
  }
</style>
