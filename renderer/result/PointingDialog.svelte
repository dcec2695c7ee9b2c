<script lang="ts">
  import { pinObjects } from '../../core/edits/analyses/analysis';
  import { moveToStage } from '../../core/edits/analyses/arrangement';
  import type { Edit } from '../../core/edits/edit';
  import { stageNameOfRow, type Interpretation } from '../../core/interpretation/interpret';
  import { pointingElsewhere } from '../../core/interpretation/placing/pointing';
  import { chancesText, placingRemarks, placingText } from '../../core/interpretation/placing/words';
  import { joined } from '../../core/language/message';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import LongList from '../ui/LongList.svelte';

  const { result, onclose }: { result: Interpretation; onclose: () => void } = $props();

  const pointing = $derived(pointingElsewhere(workspace.project, result));

  /** The next object takes this one's place, and the second click of a double click is not meant for it. */
  function decide({ detail }: MouseEvent, edit: Edit): void {
    if (detail < 2) workspace.edit(edit);
  }
</script>

<Dialog title={t('own-pointing-title')} wide {onclose}>
  {#if pointing.length > 0}
    <p>{t('own-pointing-about')}</p>
    <LongList
      label={t('own-pointing-title')}
      headings={[
        t('item-heading', { side: 'objects' }),
        t('own-pointing-in'),
        t('own-pointing-chances'),
        t('own-decision'),
      ]}
      items={pointing}
    >
      {#snippet cells({ object, row, placing })}
        {@const [own, { likeliest, rank }] = [result.stages[result.stageOfRow[row]], placing]}
        <td><b>{object.label}</b></td>
        <td>{stageNameOfRow(result, row)}</td>
        <td>
          {say(placing.fits ? chancesText(result, placing) : placingText(result, placing))}
          <p class="muted small">{say(joined(placingRemarks(placing)))}</p>
        </td>
        <td>
          <div class="row">
            {#if placing.fits}
              <button onclick={(event) => decide(event, moveToStage(result, object.id, likeliest, rank[1] - 1))}>
                {t('own-move', { name: result.stages[likeliest].name })}
              </button>
            {/if}
            <button onclick={(event) => decide(event, pinObjects(workspace.project, [object.id], own.id))}>
              {t('own-keep-here')}
            </button>
          </div>
        </td>
      {/snippet}
    </LongList>
  {:else}
    <p role="status">{t('own-pointing-none')}</p>
  {/if}
</Dialog>
