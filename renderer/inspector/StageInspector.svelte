<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { moveBoundary } from '../../core/edits/analyses/arrangement';
  import type { Interpretation, Stage } from '../../core/interpretation/interpret';
  import { summariseField } from '../../core/interpretation/misfits/explain';
  import { estimateText } from '../../core/interpretation/year-spans';
  import { percent } from '../../core/language/message';
  import StageNaming from '../annotations/StageNaming.svelte';
  import { mergeAndSelect } from '../result/menu';
  import { selection } from '../state/selection.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Holdings from './Holdings.svelte';
  import MarksTable from './MarksTable.svelte';
  import MemberList from './MemberList.svelte';

  const { result, stage }: { result: Interpretation; stage: Stage } = $props();

  /** More would push the note for the chart out of sight. */
  const MOST_OPEN = 6;
  const index = $derived(result.stages.indexOf(stage));
  const objects = $derived(result.objects.slice(stage.from, stage.to));
  const group = $derived(result.groups[selection.current.group ?? -1]);
  const block = $derived(group && result.kernel[index][result.groups.indexOf(group)]);
  const fields = $derived(
    workspace.project.fields
      .map(({ id, label }) => ({ label, summary: say(summariseField(objects, id)) }))
      .filter(({ summary }) => summary),
  );
</script>

<h2 class="row">
  <span class="swatch" style:background={stage.colour}></span>{t('inspector-stage', { name: stage.name })}
</h2>
<Holdings {objects} attributes={result.attributes} />
{#if stage.years}<p>
    {t('inspector-stage-years', { start: estimateText(stage.years.start), end: estimateText(stage.years.end) })}
  </p>{/if}
<div class="stack"><StageNaming {result} {stage} /></div>

{#if block}
  {@const shares = { here: percent(block.density), elsewhere: percent(block.elsewhere) }}
  <div class="stack" data-testid="block">
    <h3>{t('inspector-with-group', { name: group.name })}</h3>
    <p>
      {result.values.amounts
        ? t('inspector-block-counts', shares)
        : t('inspector-block-cells', { filled: block.ones, count: block.cells, ...shares })}
      {t(block.isOne ? 'inspector-block-typical' : 'inspector-block-untypical')}
    </p>
  </div>
{/if}

<MarksTable
  label={t('inspector-stage-marks')}
  marks={stage.characteristic}
  attributes={result.attributes}
  shareOf={result.values.amounts ? 'counts' : 'objects'}
/>
<MemberList
  heading={t('items-counted', { side: 'objects', count: objects.length })}
  label={t('inspector-stage-members')}
  {objects}
/>

<div class="stack">
  <h3>{t('inspector-stage-change')}</h3>
  <div class="row wrap">
    <button disabled={index === 0} onclick={() => mergeAndSelect(result, index - 1)}>{t('inspector-merge-up')}</button>
    <button disabled={index === result.stages.length - 1} onclick={() => mergeAndSelect(result, index)}>
      {t('inspector-merge-down')}
    </button>
  </div>
  {#if index > 0}
    <div class="row">
      <span class="grow">{t('inspector-boundary')}</span>
      <IconButton
        icon={ArrowUp}
        label={t('inspector-boundary-up')}
        onclick={() => workspace.edit(moveBoundary(result, index, stage.from - 1))}
      />
      <IconButton
        icon={ArrowDown}
        label={t('inspector-boundary-down')}
        onclick={() => workspace.edit(moveBoundary(result, index, stage.from + 1))}
      />
    </div>
  {/if}
</div>

{#if fields.length > 0}
  <details open={fields.length <= MOST_OPEN}>
    <summary>{t('inspector-their-fields')}</summary>
    <ul aria-label={t('inspector-stage-fields')}>
      {#each fields as { label, summary } (label)}<li>
          <span class="muted">{t('labelled', { label, text: '' })}</span>{summary}
        </li>{/each}
    </ul>
  </details>
{/if}
