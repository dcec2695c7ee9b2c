<script lang="ts">
  import { compareWith } from '../../core/edits/analyses/analysis';
  import { say, workspace } from '../state/workspace.svelte';
  import Choice from '../ui/Choice.svelte';

  const { project, analysis } = $derived(workspace);
  const others = $derived(project.analyses.filter(({ id }) => id !== analysis.id));
</script>

<Choice
  label="Compare with"
  value={analysis.comparedWith}
  options={[[null, 'No other analysis'], ...others.map(({ id, name }) => [id, say(name)] as const)]}
  onchange={(other) => workspace.edit(compareWith(project, other))}
/>
