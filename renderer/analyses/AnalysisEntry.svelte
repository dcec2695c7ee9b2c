<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { deleteAnalysis, duplicateAnalysis, renameAnalysis } from '../../core/edits/analyses/analyses';
  import { isNamedByUser } from '../../core/edits/analyses/naming';
  import type { TableChoices } from '../../core/edits/choices/table';
  import { dayText } from '../../core/interpretation/finished';
  import { message } from '../../core/language/message';
  import { wordsIn, type Words } from '../../core/language/words';
  import type { Analysis } from '../../core/model/choices/analysis';
  import type { Choices } from '../../core/model/choices/choices';
  import { describeChoices, describeFilter } from '../../core/model/choices/filter-words';
  import { analysisName, recordsOf } from '../../core/model/project';
  import { arrangementOf, objectOrder, type Run } from '../../core/model/results/result';
  import { fieldsAndColumns } from '../../core/tabulation/losses';
  import { job } from '../state/job.svelte';
  import { messages } from '../state/messages.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import NameInput from '../ui/NameInput.svelte';

  const {
    analysis,
    run,
    outOfDate,
    ondone,
  }: { analysis: Analysis; run?: Run; outOfDate: boolean; ondone: () => void } = $props();

  const VALUES_LISTED = 2;
  const AS_IMPORTED: TableChoices = { objectsBy: null, attributesBy: [], measure: null, skipped: [] };
  let entry: HTMLElement;
  let renaming = $state(false);
  const { project } = $derived(workspace);
  const { id } = $derived(analysis);
  const name = $derived(say(analysisName(project, analysis)));
  const isCurrent = $derived(id === project.currentAnalysis);
  const details = $derived.by(() => {
    // What its name spells out need not be shown twice.
    const { filter, choices } = analysis;
    const fields = fieldsAndColumns(project);
    const unnamed = isNamedByUser(analysis) ? choices : { ...choices, ...AS_IMPORTED };
    const taken = [...describeChoices(unnamed, fields, VALUES_LISTED), ...describeFilter(filter, fields, VALUES_LISTED)]
      .map(wordsFor(choices).say)
      .filter((text) => !`, ${name}, `.includes(`, ${text}, `));
    if (!run) return [...taken, t('analyses-not-analyzed')];
    const shown = arrangementOf(run);
    const size = wordsFor(run.scope?.choices ?? choices).t('analyses-size', {
      objects: objectOrder(shown).length,
      stages: shown.stages.length,
    });
    if (analysis.finished) return [t('finished-short', { day: dayText(analysis.finished.on) }), ...taken, size];
    return [...taken, size, ...(outOfDate ? [t('analyses-out-of-date')] : [])];
  });

  /** Each analysis has its own nouns for rows and columns that are not the recorded ones. */
  function wordsFor({ nouns }: Choices): Words {
    return wordsIn(workspace.language, { ...project, nouns: { ...recordsOf(project).nouns, ...nouns } });
  }

  function choose(): void {
    workspace.showAnalysis(id);
    ondone();
  }

  function remove(): void {
    const news = message('analyses-deleted', { name });
    if (job.analysis?.id === id) job.cancel();
    if (workspace.edit(deleteAnalysis(project, id))) messages.show('done', news);
  }

  function rename(next: string | null): void {
    renaming = false;
    if (next !== null) workspace.edit((current) => renameAnalysis(current, id, next, workspace.words));
  }
</script>

<li class="row" bind:this={entry}>
  {#if renaming}
    <NameInput label={t('analyses-name')} {name} ondone={rename} successor={() => entry.querySelector('.quiet')} />
  {:else}
    <button class="grow entry" aria-pressed={isCurrent} onclick={choose}>
      <b class="clip">{name}</b>
      <span class="muted small clip" title={details.join(' · ')}>{details.join(' · ')}</span>
    </button>
  {/if}
  <IconButton icon={Pencil} label={t('analyses-rename', { name })} onclick={() => (renaming = true)} />
  <IconButton
    icon={Copy}
    label={t('analyses-duplicate', { name })}
    onclick={() => workspace.edit(duplicateAnalysis(project, id, workspace.words))}
  />
  <IconButton
    icon={Trash}
    label={t('analyses-delete', { name })}
    disabled={project.analyses.length === 1}
    onclick={remove}
  />
</li>

<style>
  li {
    gap: 2px;
    height: 48px;
  }
  .entry {
    flex-direction: column;
    align-items: stretch;
    gap: 0;
    text-align: left;
  }
</style>
