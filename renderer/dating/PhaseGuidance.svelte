<script lang="ts">
  import { changeSettings } from '../../core/edits/analyses/analysis';
  import { t, workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
</script>

<fieldset class="row" disabled={Boolean(workspace.analysis.finished)}>
  <Check
    label={t('dating-guide')}
    checked={workspace.analysis.settings.fitDates}
    onchange={(fitDates) => workspace.edit((project) => changeSettings(project, { fitDates }))}
  />
  <span class="muted grow">{t('dating-guide-about')}</span>
</fieldset>
