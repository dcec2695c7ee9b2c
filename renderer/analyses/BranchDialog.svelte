<script lang="ts">
  import { branchOff, runComeBackTo, runLeftBehind } from '../../core/edits/analyses/analyses';
  import { changeAnalysis } from '../../core/edits/analyses/analysis';
  import { nameFor } from '../../core/edits/analyses/naming';
  import { hasOwnStages } from '../../core/interpretation/own-stages';
  import { job } from '../state/job.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';

  const { project, analysis, result } = workspace;
  const run = runLeftBehind(project);
  const resumed = runComeBackTo(project);
  const earlier = run?.scope ?? analysis;
  const [before, now] = [earlier, analysis].map((named) => nameFor(project, named, workspace.words));
  const isRegrouped = earlier.choices.objectsBy !== analysis.choices.objectsBy;

  function close(): void {
    workspace.dialog = null;
  }

  function analyze(keepBoth: boolean): void {
    close();
    if (keepBoth && run) workspace.edit((current) => branchOff(current, run, workspace.words));
    else if (resumed) workspace.edit((current) => changeAnalysis(current, { currentRun: resumed.id }));
    void job.analyze([workspace.analysis], isRegrouped && !resumed ? 'never' : 'own');
  }
</script>

<Dialog title={t('analyses-branch-title')} onclose={close}>
  <p>{t(isRegrouped ? 'choose-branch-change' : 'analyses-branch-change', { before, now })}</p>
  <p>
    {t('analyses-branch-about')}
  </p>
  {#if resumed || isRegrouped}<p>{t(resumed ? 'choose-branch-return' : 'choose-branch-stay')}</p>
  {:else if result && hasOwnStages(result)}<p>{t('own-branch')}</p>{/if}

  {#snippet footer()}
    <button onclick={close}>{t('cancel')}</button>
    <!-- svelte-ignore a11y_autofocus (so that Enter takes the choice that keeps the names) -->
    <button class:primary={resumed} autofocus={resumed !== undefined} onclick={() => analyze(false)}>
      {t('analyses-branch-stay')}
    </button>
    <!-- svelte-ignore a11y_autofocus (likewise) -->
    <button class:primary={!resumed} autofocus={!resumed} onclick={() => analyze(true)}>
      {t('analyses-branch-keep')}
    </button>
  {/snippet}
</Dialog>
