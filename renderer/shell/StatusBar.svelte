<script lang="ts">
  import { upperStages } from '../../core/interpretation/interpret';
  import { measureColumns } from '../../core/interpretation/measure';
  import { describeContents } from '../../core/model/contents';
  import { analysisName } from '../../core/model/project';
  import { nameOfColumn } from '../../core/tabulation/losses';
  import { exporting } from '../state/exporting.svelte';
  import { job } from '../state/job.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';

  const { project, result, contents, analysis } = $derived(workspace);
  const held = $derived.by(() => {
    const text = say(describeContents(contents));
    if (analysis.choices.measure === null && contents.kind !== 'amounts') return text;
    const names = measureColumns(project).map((id) => nameOfColumn(project, id));
    return project.findList ? t('labelled', { label: names.join(' + ') || t('choose-lines'), text }) : text;
  });
  const step = $derived.by(() => {
    const latest = job.history.at(-1);
    if (!latest) return t('status-starting');
    return t(latest.step === 'blocks' ? 'status-finding-blocks' : 'status-ordering', { round: latest.generation });
  });
</script>

<footer class="row small muted">
  <span data-testid="table-size">
    {t('status-size', { objects: project.objects.length, attributes: project.attributes.length })} · {held}
  </span>
  {#if result}
    {@const count = upperStages(result).length}
    <span>
      · {t(contents.kind === 'marks' ? 'status-stages' : `status-stages-by-${result.run.settings.values}`, { count })}
    </span>
    {#if result.outOfDate}
      <strong>· {t('status-out-of-date')}</strong>
    {:else if !analysis.finished && result.run.settings.values !== analysis.settings.values}
      <strong>· {t(`status-analyze-by-${analysis.settings.values}`)}</strong>
    {/if}
  {/if}
  <span class="grow"></span>
  {#if workspace.longWait && !analysis.finished && !exporting.doing}<strong>{say(workspace.longWait)}</strong>{/if}
  {#if exporting.doing}
    {@const { doing, pages } = exporting}
    <span class="clip" data-testid="export-progress">
      {pages && pages.pages > 1 ? t('status-exporting-page', { doing, ...pages }) : t('status-exporting', { doing })}
    </span>
    {#if pages && pages.pages > 1}<progress aria-label={t('status-pages-exported')} value={pages.page} max={pages.pages}
      ></progress>
    {:else}<progress aria-label={t('status-export-running')}></progress>{/if}
    <button class="link" aria-label={t('status-cancel-export')} onclick={() => exporting.cancel()}>
      {t('cancel')}
    </button>
  {/if}
  {#if job.share !== null}
    <span data-testid="progress">{t('status-assessing')}</span>
    <progress aria-label={t('status-assessed')} value={job.share}></progress>
  {:else if job.running}
    <span data-testid="progress">
      {job.runsHere || !job.analysis
        ? step
        : t('labelled', { label: say(analysisName(project, job.analysis)), text: step })}
    </span>
    <progress aria-label={t('status-analysis-running')}></progress>
  {/if}
</footer>

<style>
  footer {
    flex: none;
    gap: 4px;
    min-height: 26px;
    padding: 0 12px;
    border-top: 1px solid var(--line);
  }
  strong {
    color: var(--warning);
  }
</style>
