<script lang="ts">
  import { branchOff, runLeftBehind } from '../../core/edits/analyses/analyses';
  import { nameFor } from '../../core/edits/analyses/analysis';
  import { job } from '../state/job.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';

  const { project, analysis } = workspace;
  const run = runLeftBehind(project);
  const [before, now] = [run?.scope?.filter.fields ?? [], analysis.filter.fields].map((conditions) =>
    nameFor(project, conditions),
  );

  function close(): void {
    workspace.dialog = null;
  }

  function analyze(keepBoth: boolean): void {
    close();
    if (keepBoth && run) workspace.edit((current) => branchOff(current, run, workspace.words));
    void job.analyze();
  }
</script>

<Dialog title={t('analyses-branch-title')} onclose={close}>
  <p>{t('analyses-branch-change', { before, now })}</p>
  <p>
    {t('analyses-branch-about')}
  </p>

  {#snippet footer()}
    <button onclick={close}>{t('cancel')}</button>
    <button onclick={() => analyze(false)}>{t('analyses-branch-stay')}</button>
    <!-- svelte-ignore a11y_autofocus (so that Enter takes the safe choice) -->
    <button class="primary" autofocus onclick={() => analyze(true)}>{t('analyses-branch-keep')}</button>
  {/snippet}
</Dialog>
