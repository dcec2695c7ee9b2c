<script lang="ts">
  import GitCompareArrows from '@lucide/svelte/icons/git-compare-arrows';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { compareWith } from '../../core/edits/analyses/analysis';
  import { deleteRun, showRun } from '../../core/edits/analyses/runs';
  import { notesOfRun } from '../../core/interpretation/run-names';
  import { describeAgreement, describeRun } from '../../core/interpretation/words/run-words';
  import type { Id } from '../../core/model/records/table';
  import { arrangementOf, objectOrder } from '../../core/model/results/result';
  import { readRun, type StoredRun } from '../../core/model/results/stored-run';
  import { say, t, workspace } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';

  interface Props {
    stored: StoredRun;
    number: number;
    /** The order that the run is compared with. */
    shown: Id[];
    onannotate: () => void;
  }

  const { stored, number, shown, onannotate }: Props = $props();

  let isSeen = $state(false);
  const run = $derived(isSeen ? readRun(stored) : undefined);
  const { name, note } = $derived(notesOfRun(workspace.project, stored));
  const isShown = $derived(stored.id === workspace.analysis.currentRun);
  const isFinished = $derived(workspace.analysis.finished !== null);

  function compare(): void {
    if (!workspace.edit(compareWith(workspace.project, stored.analysis, stored.id))) return;
    workspace.checksTab = 'compare';
    workspace.view = 'checks';
  }

  /** A run is unpacked only once its row scrolls into view. */
  function watch(row: HTMLElement): () => void {
    const observer = new IntersectionObserver((sightings) => {
      isSeen ||= sightings.some(({ isIntersecting }) => isIntersecting);
    });
    observer.observe(row);
    return () => observer.disconnect();
  }
</script>

<tr {@attach watch}>
  <td>{number}</td>
  {#if run}
    {@const order = objectOrder(arrangementOf(run))}
    <td class="choices">
      {#if name || note}<p><b>{name}</b> <i>{note}</i></p>{/if}
      {say(describeRun(workspace.project, run))}
    </td>
    <td class="number">{say(order.length)}</td>
    <td class="number">{say(arrangementOf(run).stages.length)}</td>
    <td class="number">{say(describeAgreement(shown, order))}</td>
  {:else}
    <td colspan="4" class="muted">{run === null ? t('runs-damaged') : '…'}</td>
  {/if}
  <td class="number">
    {#if isShown}<b>{t('runs-shown')}</b>{:else if run && !isFinished}<button
        class="link"
        aria-label={t('runs-return-to', { number })}
        onclick={() => workspace.edit(showRun(workspace.project, run, workspace.words))}
      >
        {t('runs-return')}
      </button>{/if}
    {#if run && !isShown}<IconButton
        icon={GitCompareArrows}
        label={t('runs-compare', { number })}
        onclick={compare}
      />{/if}
    <IconButton icon={Pencil} label={t('runs-annotate', { number })} onclick={onannotate} />
    <IconButton
      icon={Trash}
      disabled={isFinished}
      label={t('runs-delete', { number })}
      onclick={() => workspace.edit((project) => deleteRun(project, stored.id, workspace.words))}
    />
  </td>
</tr>

<style>
  :global(table.list) tr td {
    padding-block: 0;
  }
  .choices {
    overflow-wrap: anywhere;
  }
  i {
    white-space: pre-line;
  }
  td :global(button) {
    vertical-align: middle;
  }
  td button.link {
    white-space: nowrap;
  }
  td :global(button.quiet) {
    padding-inline: 3px;
  }
</style>
