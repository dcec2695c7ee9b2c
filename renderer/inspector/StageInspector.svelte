<script lang="ts">
  import { mainStageOf, stageNameOfRow, type Interpretation, type Stage } from '../../core/interpretation/interpret';
  import { summariseField } from '../../core/interpretation/misfits/explain';
  import { spanEnds } from '../../core/interpretation/year-spans';
  import { listed, message, percent } from '../../core/language/message';
  import StageNaming from '../annotations/StageNaming.svelte';
  import StageChanges from '../result/StageChanges.svelte';
  import { selection } from '../state/selection.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Sentence from '../ui/Sentence.svelte';
  import Holdings from './Holdings.svelte';
  import MarksTable from './MarksTable.svelte';
  import MemberList from './MemberList.svelte';

  const { result, stage }: { result: Interpretation; stage: Stage } = $props();

  /** More would push the note for the chart out of sight. */
  const MOST_OPEN = 6;
  const main = $derived(mainStageOf(result, stage));
  const parts = $derived(result.stages.filter(({ within }) => within === stage.id).map(({ name }) => name));
  const objects = $derived(result.objects.slice(stage.from, stage.to));
  const transitional = $derived(
    objects.flatMap(({ label }, index) => {
      const row = stage.from + index;
      return result.transitional.has(row)
        ? message('bracketed', { text: label, aside: stageNameOfRow(result, row) })
        : [];
    }),
  );
  const group = $derived(result.groups[selection.current.group ?? -1]);
  const block = $derived(group && result.kernel[result.stages.indexOf(stage)]?.[result.groups.indexOf(group)]);
  const fields = $derived(
    workspace.project.fields
      .map(({ id, label }) => ({ label, summary: say(summariseField(objects, id)) }))
      .filter(({ summary }) => summary),
  );
</script>

<h2 class="row">
  <span class="swatch" style:background={stage.colour}></span>{t('inspector-stage', { name: stage.name })}
</h2>
{#if main}
  <p>
    <Sentence around={(name) => t('own-part-of', { name })}>
      <button class="link" onclick={() => selection.set({ stage: main.id })}>{main.name}</button>
    </Sentence>
  </p>
{:else if parts.length > 0}
  <p>{t('own-parts', { names: listed(parts, Infinity) })}</p>
{/if}
<Holdings {objects} attributes={result.attributes} />
{#if stage.years}<p>
    {t('inspector-stage-years', spanEnds(stage.years))}
  </p>{/if}
<StageNaming {result} {stage} />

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
{#if transitional.length > 0}<p>{t('own-in-transition', { labels: listed(transitional, Infinity) })}</p>{/if}

{#if !workspace.analysis.finished}<StageChanges {result} {stage} />{/if}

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
