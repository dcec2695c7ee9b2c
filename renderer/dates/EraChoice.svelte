<script lang="ts">
  import { isCalendar, projectEraOf } from '../../core/dates/eras';
  import { changeEra } from '../../core/edits/knowledge/dating';
  import { ERA_NAMES } from '../../core/interpretation/calendar/date-warnings';
  import { ERAS } from '../../core/model/knowledge/dating';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Choice from '../ui/Choice.svelte';
</script>

<div class="row">
  <Choice
    label={t('sample-list-era')}
    value={projectEraOf(workspace.project)}
    options={[
      [null, t('sample-list-era-open')],
      ...ERAS.filter(isCalendar).map((era) => [era, say(ERA_NAMES[era])] as const),
    ]}
    onchange={(era) => workspace.edit((project) => changeEra(project, era))}
  />
</div>
