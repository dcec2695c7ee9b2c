<script lang="ts">
  import { onDestroy } from 'svelte';
  import { finish } from '../../core/edits/analyses/finish';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { slidNamesWarning } from '../../core/interpretation/own-stages';
  import { analysisName } from '../../core/model/project';
  import { job } from '../state/job.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';

  const { result, onclose }: { result: Interpretation; onclose: () => void } = $props();

  const slid = $derived(slidNamesWarning(result));

  // The question must not be waiting in the next project.
  onDestroy(() => onclose());

  function confirm(): void {
    if (workspace.edit((project) => finish(project, new Date()))) onclose();
  }
</script>

<Dialog title={t('finished-ask', { name: analysisName(workspace.project) })} {onclose}>
  <p>{t('finished-means')}</p>
  <p>{t('finished-afterwards')}</p>
  {#if result.outOfDate}<p class="notice" role="note">{t('finish-out-of-date')}</p>{/if}
  {#if slid}<p class="notice" role="note">{say(slid.text)}</p>{/if}

  {#snippet footer()}
    <button onclick={onclose}>{t('cancel')}</button>
    <button class="primary" disabled={result.outOfDate || job.running} onclick={confirm}>
      {t('finished-confirm')}
    </button>
  {/snippet}
</Dialog>
