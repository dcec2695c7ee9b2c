<script lang="ts">
  import { obstacleToYears } from '../../core/analysis/engine';
  import { changeSettings } from '../../core/edits/analyses/analysis';
  import { message } from '../../core/language/message';
  import { act } from '../state/actions';
  import { rememberedSelection } from '../state/consequences';
  import { job } from '../state/job.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';

  const { project } = $derived(workspace);
  const obstacle = $derived(obstacleToYears(project, rememberedSelection(project).objects));

  function estimate(): void {
    if (!workspace.analysis.settings.fitDates) workspace.edit(changeSettings(project, { fitDates: true }));
    workspace.datingTab = 'years';
    act('analyze');
  }
</script>

<div class="row">
  <button
    class:primary={!obstacle}
    disabled={job.running || obstacle !== null || Boolean(workspace.analysis.finished)}
    onclick={estimate}
  >
    {t('years-panel-estimate')}
  </button>
  <span class="muted grow">
    {say(obstacle ?? message('years-panel-estimate-about'))}
  </span>
</div>
