<script lang="ts">
  import { obstacleToYears } from '../../core/analysis/engine';
  import { changeSettings } from '../../core/edits/analyses/analysis';
  import { act } from '../state/actions';
  import { rememberedSelection } from '../state/consequences';
  import { job } from '../state/job.svelte';
  import { say, workspace } from '../state/workspace.svelte';

  const { project } = $derived(workspace);
  const obstacle = $derived(obstacleToYears(project, rememberedSelection(project).objects));

  function estimate(): void {
    if (!workspace.analysis.settings.fitDates) workspace.edit(changeSettings(project, { fitDates: true }));
    workspace.evidenceTab = 'years';
    act('analyze');
  }
</script>

<div class="row">
  <button class:primary={!obstacle} disabled={job.running || obstacle !== null} onclick={estimate}>
    Estimate calendar years
  </button>
  <span class="muted grow">
    {say(obstacle ?? 'This analyzes again. The dates then inform the order, and every object gets a year.')}
  </span>
</div>
