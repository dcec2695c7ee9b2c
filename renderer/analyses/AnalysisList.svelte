<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { addAnalysesByField, addAnalysis } from '../../core/edits/analyses/analyses';
  import { changeSettings, compareWith } from '../../core/edits/analyses/analysis';
  import { inSequence } from '../../core/edits/apply';
  import { listed, message } from '../../core/language/message';
  import { currentRun } from '../../core/model/project';
  import { kindsFields } from '../../core/selection/field-meaning';
  import { isOutOfDate } from '../../core/selection/fingerprint';
  import { inAnalysis } from '../../core/tabulation/as-analyzed';
  import { finishing } from '../state/finishing.svelte';
  import { job } from '../state/job.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import Menu from '../ui/Menu.svelte';
  import AnalysisEntry from './AnalysisEntry.svelte';

  const { ondone }: { ondone: () => void } = $props();

  const { project } = $derived(workspace);
  const entries = $derived(
    project.analyses.map((analysis) => {
      const own = inAnalysis(project, analysis.id);
      const run = currentRun(own);
      return { analysis, run, outOfDate: run !== undefined && !analysis.finished && isOutOfDate(own, run) };
    }),
  );
  const waiting = $derived(entries.filter(({ run, outOfDate }) => !run || outOfDate).map(({ analysis }) => analysis));

  /** Those that sort the objects into a few kinds come first, with their values. */
  const fields = $derived.by(() => {
    const likely = kindsFields(project.fields, project.objects);
    const others = project.fields.filter((field) => likely.every(({ id }) => id !== field.id));
    const withValues = likely.map(({ id, label, kinds }) => {
      const values = kinds.map((kind) => kind.label);
      return { id, label: t('labelled', { label, text: listed(values, 3) }) };
    });
    return [...withValues, ...others].map(({ id, label }) => [id, label] as const);
  });

  function add(): void {
    const { values } = workspace.analysis.settings;
    workspace.edit(
      inSequence(message('analyses-add'), project, [
        (current) => addAnalysis(current, workspace.words),
        (added) => changeSettings(added, { values }),
      ]),
    );
    workspace.view = 'table';
    ondone();
  }

  function compare(): void {
    const { id, comparedWith } = workspace.analysis;
    const others = project.analyses.filter((other) => other.id !== id);
    if (comparedWith === null && others.length === 1) workspace.edit(compareWith(project, others[0].id));
    workspace.view = 'checks';
    workspace.checksTab = 'compare';
    ondone();
  }

  function askToFinish(): void {
    ondone();
    finishing.asked = true;
  }

  function analyzeWaiting(): void {
    void job.analyze(waiting);
    ondone();
  }
</script>

<div class="stack">
  <h2>{t('analyses-heading')}</h2>
  <p class="muted small">{t('analyses-about')}</p>
  <ul aria-label={t('analyses-heading')}>
    {#each entries as entry (entry.analysis.id)}<AnalysisEntry {...entry} {ondone} />{/each}
  </ul>
  <div class="row adding">
    <button onclick={add}><Plus size={14} /> {t('analyses-add')}</button>
    {#if fields.length > 0}
      <Menu
        label={t('analyses-add-by-field')}
        options={fields}
        onchoose={(field) => workspace.edit((current) => addAnalysesByField(current, field, workspace.words))}
      />
    {/if}
  </div>
  {#if entries.length > 1}
    <div class="row">
      {#if waiting.length > 0}
        <button class="primary" disabled={job.running} onclick={analyzeWaiting}>
          {waiting.length === entries.length
            ? t('analyses-analyze-all')
            : t('analyses-analyze-waiting', { count: waiting.length })}
        </button>
      {/if}
      <button onclick={compare}>{t('analyses-compare')}</button>
    </div>
  {/if}
  {#if workspace.result && !workspace.analysis.finished}
    <p><button class="link" onclick={askToFinish}>{t('finished-finish')}</button></p>
  {/if}
</div>

<style>
  h2 {
    margin-bottom: -6px;
  }
  ul {
    max-height: calc(100vh - 300px);
    padding: 3px;
    margin: 0 -3px;
    overflow: auto;
  }
  .adding :global(select) {
    flex: 1;
  }
</style>
