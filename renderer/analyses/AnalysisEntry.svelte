<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { deleteAnalysis, duplicateAnalysis, renameAnalysis } from '../../core/edits/analyses';
  import type { Analysis } from '../../core/model/analysis';
  import { describeFilter } from '../../core/model/filter-words';
  import { arrangementOf, objectOrder, type Run } from '../../core/model/result';
  import { counted, quoted } from '../../core/wording';
  import { job } from '../state/job.svelte';
  import { messages } from '../state/messages.svelte';
  import { workspace } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';

  const {
    analysis,
    run,
    outOfDate,
    ondone,
  }: { analysis: Analysis; run?: Run; outOfDate: boolean; ondone: () => void } = $props();

  const VALUES_LISTED = 2;
  let renaming = $state(false);
  const { project } = $derived(workspace);
  const { id, name } = $derived(analysis);
  const isCurrent = $derived(id === project.currentAnalysis);
  const details = $derived.by(() => {
    const filter = describeFilter(analysis.filter, project.fields, VALUES_LISTED).filter((phrase) => phrase !== name);
    if (!run) return [...filter, 'not analyzed yet'];
    const shown = arrangementOf(run);
    const size = `${counted(objectOrder(shown).length, 'object')} in ${counted(shown.stages.length, 'stage')}`;
    return [...filter, size, ...(outOfDate ? ['out of date'] : [])];
  });

  function choose(): void {
    workspace.showAnalysis(id);
    ondone();
  }

  function remove(): void {
    const news = `${quoted(name)} is deleted. Undo brings it back.`;
    if (job.analysis?.id === id) job.cancel();
    if (workspace.edit(deleteAnalysis(project, id))) messages.show('done', news);
  }

  function commit({ currentTarget: { value } }: { currentTarget: HTMLInputElement }): void {
    if (renaming && value !== name) workspace.edit((current) => renameAnalysis(current, id, value));
    renaming = false;
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    // Escape ends the renaming, and leaves the list open.
    event.preventDefault();
    if (event.key === 'Escape') renaming = false;
    event.currentTarget.closest('li')?.querySelector<HTMLElement>('.quiet')?.focus();
  }
</script>

<li class="row">
  {#if renaming}
    <input
      type="text"
      class="grow"
      aria-label="Name of the analysis"
      value={name}
      {@attach (input) => input.select()}
      {onkeydown}
      onblur={commit}
    />
  {:else}
    <button class="grow entry" aria-pressed={isCurrent} onclick={choose}>
      <b class="clip">{name}</b>
      <span class="muted small clip" title={details.join(' · ')}>{details.join(' · ')}</span>
    </button>
  {/if}
  <IconButton icon={Pencil} label="Rename {name}" onclick={() => (renaming = true)} />
  <IconButton icon={Copy} label="Duplicate {name}" onclick={() => workspace.edit(duplicateAnalysis(project, id))} />
  <IconButton icon={Trash} label="Delete {name}" disabled={project.analyses.length === 1} onclick={remove} />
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
