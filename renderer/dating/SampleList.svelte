<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import { methodName } from '../../core/chart/plots/date-reasons';
  import { knownDatesOf } from '../../core/dates/known-dates';
  import type { SampleLine } from '../../core/dates/samples';
  import { tickSamples } from '../../core/edits/knowledge/samples';
  import { joined, percent, type Phrase } from '../../core/language/message';
  import type { Sample } from '../../core/model/knowledge/samples';
  import { recordsOf } from '../../core/model/project';
  import { byId } from '../../core/model/records/table';
  import { applicable } from '../../core/wording';
  import SampleReading from '../dates/SampleReading.svelte';
  import { nameOf } from '../dates/samples';
  import { selection } from '../state/selection.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import ItemLink from '../ui/ItemLink.svelte';
  import LongList from '../ui/LongList.svelte';

  const { lines, wanted, onedit }: { lines: SampleLine[]; wanted: string; onedit: (sample: Sample) => void } = $props();

  const { project } = $derived(workspace);
  const isResting = $derived(Boolean(project.today));
  const objects = $derived(byId([...recordsOf(project).objects, ...project.objects]));
  const labelOf = ({ object, sample }: SampleLine): string => objects.get(sample?.object ?? object)?.label ?? '';

  function reservoirOf({ sample }: SampleLine): Phrase {
    if (!sample) return '';
    const { curve, deltaR, deltaRError, marineShare } = sample;
    const offset = applicable(['ΔR', String(deltaR ?? 0), deltaRError !== null && `±\u00a0${deltaRError}`]);
    return joined(
      applicable([
        curve && t(`sample-list-curve-${curve}`),
        marineShare !== null && percent(marineShare),
        (deltaR ?? deltaRError) !== null && joined(offset, '\u00a0'),
      ]),
      ', ',
    );
  }

  /** A column appears once a line has something for it. */
  const columns = $derived(
    (
      [
        ['sample-list-method', methodName],
        ['sample-list-lab-code', ({ sample, reading }) => sample?.labCode || reading.labCode || ''],
        ['sample-list-material', ({ sample }) => sample?.material ?? ''],
        ['sample-list-date', ({ text }) => text.replaceAll(' ± ', '\u00a0±\u00a0')],
        ['sample-list-curve', reservoirOf],
      ] as const satisfies [string, (line: SampleLine) => Phrase][]
    ).filter(([, textOf]) => lines.some((line) => say(textOf(line)))),
  );
  const hasSamples = $derived(lines.some(({ sample }) => sample));

  /** Those that need a look come first. */
  const found = $derived.by(() => {
    const text = wanted.trim().toLowerCase();
    const holds = (line: SampleLine): boolean =>
      [labelOf(line), ...columns.map(([, textOf]) => say(textOf(line)))].some((cell) =>
        cell.replaceAll('\u00a0', ' ').toLowerCase().includes(text),
      );
    return (text ? lines.filter(holds) : lines).toSorted((a, b) => Number(!b.years) - Number(!a.years));
  });
</script>

<LongList
  label={t('dating-readings')}
  headings={[
    ...(hasSamples ? [t('sample-list-use')] : []),
    t('item-heading', { side: 'objects' }),
    ...columns.map(([heading]) => t(heading)),
    t('dating-read-as'),
    ...(hasSamples ? [''] : []),
  ]}
  items={found}
>
  {#snippet cells(line)}
    {@const { object, sample, isUsed } = line}
    {@const name = { sample: joined([labelOf(line), nameOf(line)], ', ') }}
    {#if sample}
      <td>
        <input
          type="checkbox"
          aria-label={t('sample-list-use-one', name)}
          disabled={isResting}
          bind:checked={() => isUsed, (used) => workspace.edit((current) => tickSamples(current, [sample.id], used))}
        />
      </td>
    {:else if hasSamples}
      <td class="muted small" title={t('sample-list-in-field-about', { field: knownDatesOf(project)?.name ?? '' })}>
        {t('sample-list-in-field')}
      </td>
    {/if}
    <td class="object" class:chosen={selection.current.objects.includes(object)}>
      <ItemLink axis="objects" id={object} label={labelOf(line)} />
    </td>
    {#each columns as [heading, textOf] (heading)}<td class:muted={!isUsed}>{say(textOf(line))}</td>{/each}
    <td class:muted={!isUsed}><SampleReading {line} /></td>
    {#if hasSamples}
      <td class="edit">
        {#if sample}
          <IconButton
            icon={Pencil}
            label={t('sample-list-edit-one', name)}
            disabled={isResting}
            onclick={() => onedit(sample)}
          />
        {/if}
      </td>
    {/if}
  {/snippet}
</LongList>
{#if found.length === 0}<p class="muted">{t('sample-list-none-found')}</p>{/if}

<style>
  input {
    vertical-align: middle;
  }
  .object :global(button) {
    overflow-wrap: break-word;
  }
  .chosen {
    font-weight: 700;
  }
  .edit {
    width: 1px;
    padding-block: 0;
  }
  .edit :global(button) {
    min-height: 24px;
    padding-block: 0;
    outline-offset: -2px;
    vertical-align: middle;
  }
</style>
