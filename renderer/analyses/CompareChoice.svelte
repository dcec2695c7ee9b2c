<script lang="ts">
  import { compareWith } from '../../core/edits/analyses/analysis';
  import { analysisName } from '../../core/model/project';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Choice from '../ui/Choice.svelte';

  const { project, analysis } = $derived(workspace);
  const others = $derived(project.analyses.filter(({ id }) => id !== analysis.id));
</script>

<Choice
  label={t('analyses-compare-with')}
  value={analysis.comparedWith}
  options={[
    [null, t('analyses-compare-with-none')],
    ...others.map((other) => [other.id, say(analysisName(project, other))] as const),
  ]}
  onchange={(other) => workspace.edit(compareWith(project, other))}
/>
