<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { deleteRun, showRun } from '../../core/edits/analyses/runs';
  import { describeAgreement, describeRun } from '../../core/interpretation/words/run-words';
  import type { Id } from '../../core/model/records/table';
  import { arrangementOf, objectOrder } from '../../core/model/results/result';
  import { readRun, type StoredRun } from '../../core/model/results/stored-run';
  import { fieldsAndColumns } from '../../core/tabulation/losses';
  import { say, t, workspace } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';

  /** `shown` is the order that the run is compared with. */
  const { stored, number, shown }: { stored: StoredRun; number: number; shown: Id[] } = $props();

  let isSeen = $state(false);
  const run = $derived(isSeen ? readRun(stored) : undefined);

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
    <td>{say(describeRun(run, fieldsAndColumns(workspace.project)))}</td>
    <td class="number">{say(order.length)}</td>
    <td class="number">{say(arrangementOf(run).stages.length)}</td>
    <td class="number">{say(describeAgreement(shown, order))}</td>
  {:else}
    <td colspan="4" class="muted">{run === null ? t('runs-damaged') : '…'}</td>
  {/if}
  <td class="number">
    {#if stored.id === workspace.analysis.currentRun}<b>{t('runs-shown')}</b>{:else if run}<button
        class="link"
        aria-label={t('runs-return-to', { number })}
        onclick={() => workspace.edit(showRun(workspace.project, run, workspace.words))}
      >
        {t('runs-return')}
      </button>{/if}
    <IconButton
      icon={Trash}
      label={t('runs-delete', { number })}
      onclick={() => workspace.edit((project) => deleteRun(project, stored.id, workspace.words))}
    />
  </td>
</tr>

<style>
  :global(table.list) tr td {
    padding-block: 0;
  }
  td :global(button) {
    vertical-align: middle;
  }
</style>
