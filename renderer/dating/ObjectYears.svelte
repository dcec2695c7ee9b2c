<script lang="ts">
  import { ownYearsOf } from '../../core/dates/own-dates';
  import { rangeText, yearText } from '../../core/dates/years';
  import { residualShare } from '../../core/interpretation/calendar/residual';
  import { objectsWithYears } from '../../core/interpretation/calendar/tables';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { intervalText } from '../../core/interpretation/year-spans';
  import { percent } from '../../core/language/message';
  import { indexById } from '../../core/model/records/table';
  import type { Calendar } from '../../core/model/results/calendar';
  import { selection } from '../state/selection.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import ItemLink from '../ui/ItemLink.svelte';
  import LongList from '../ui/LongList.svelte';

  const { result, calendar }: { result: Interpretation; calendar: Calendar } = $props();

  const objects = $derived(objectsWithYears(workspace.project, result));
  const ordered = $derived(indexById(result.objects));
  const own = $derived(ownYearsOf(workspace.project));
  const hasShares = $derived(objects.some(({ id }) => residualShare(result, id) !== undefined));
</script>

<LongList
  label={t('years-panel-objects')}
  headings={[
    t('item-heading', { side: 'objects' }),
    t('years-panel-year'),
    t('years-panel-interval'),
    ...(hasShares ? [t('years-panel-residual')] : []),
    ...(own.size > 0 ? [t('years-panel-known')] : []),
  ]}
  items={objects}
>
  {#snippet cells({ id, label })}
    {@const [date, share] = [own.get(id), residualShare(result, id)]}
    <td class:chosen={selection.current.objects.includes(id)}>
      <ItemLink axis="objects" {id} {label} />
      {#if !ordered.has(id)}<span class="muted small">{t('years-panel-unordered')}</span>{/if}
    </td>
    <td>{say(yearText(calendar.years[id][1]))}</td>
    <td>{say(intervalText(calendar.years[id], calendar.open[id]))}</td>
    {#if hasShares}<td>{share === undefined ? '' : say(percent(share))}</td>{/if}
    {#if own.size > 0}<td>{date ? say(rangeText(date)) : ''}</td>{/if}
  {/snippet}
</LongList>

<style>
  .chosen {
    font-weight: 700;
  }
</style>
