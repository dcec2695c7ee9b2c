<script lang="ts">
  import { compareWith } from '../../core/edits/analyses/analysis';
  import { comparedName } from '../../core/interpretation/concordance/sides';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Choice from '../ui/Choice.svelte';

  const { project, analysis: own } = $derived(workspace);
  /** Another analysis stands for whichever run it shows, so its only run needs no entry. */
  const others = $derived(
    project.analyses.flatMap((analysis) => {
      const runs = project.runs.filter((run) => run.analysis === analysis.id).reverse();
      const offered = runs.filter(({ id }) => id === own.comparedRun || (runs.length > 1 && id !== own.currentRun));
      return [...(analysis.id === own.id ? [] : [null]), ...offered].map((run) => ({ analysis, run }));
    }),
  );
  const chosen = $derived(
    others.find(({ analysis, run }) => analysis.id === own.comparedWith && (run?.id ?? null) === own.comparedRun),
  );
</script>

<Choice
  label={t('analyses-compare-with')}
  value={chosen ?? null}
  options={[
    [null, t('analyses-compare-with-none')],
    ...others.map((other) => [other, say(comparedName(project, other.analysis, other.run))] as const),
  ]}
  onchange={(other) => workspace.edit(compareWith(project, other?.analysis.id ?? null, other?.run?.id))}
/>
