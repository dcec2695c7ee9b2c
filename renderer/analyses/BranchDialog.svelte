<script lang="ts">
  import { branchOff, runLeftBehind } from '../../core/edits/analyses/analyses';
  import { nameFor } from '../../core/edits/analyses/analysis';
  import { quoted } from '../../core/wording';
  import { job } from '../state/job.svelte';
  import { say, workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';

  const { project, analysis } = workspace;
  const run = runLeftBehind(project);
  const [before, now] = [run?.scope?.filter.fields ?? [], analysis.filter.fields].map((conditions) =>
    quoted(nameFor(project, conditions)),
  );

  function close(): void {
    workspace.dialog = null;
  }

  function analyze(keepBoth: boolean): void {
    close();
    if (keepBoth && run) workspace.edit((current) => branchOff(current, run));
    void job.analyze();
  }
</script>

<Dialog title="Keep both results?" onclose={close}>
  <p>The result that you have is of {say(before)}, and the filter now selects {say(now)}.</p>
  <p>
    {say(
      'As a new analysis, these objects get their own stage names, notes and chart. The button beside the project’s title switches between the two.',
    )}
  </p>

  {#snippet footer()}
    <button onclick={close}>Cancel</button>
    <button onclick={() => analyze(false)}>Go on in this analysis</button>
    <!-- svelte-ignore a11y_autofocus (so that Enter takes the safe choice) -->
    <button class="primary" autofocus onclick={() => analyze(true)}>Keep both</button>
  {/snippet}
</Dialog>
