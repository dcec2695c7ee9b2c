<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleHelp from '@lucide/svelte/icons/circle-help';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { timeQuestion } from '../../core/interpretation/evidence/time-check';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { verdictOf } from '../../core/interpretation/verdict';
  import { say, t, workspace } from '../state/workspace.svelte';

  const { result }: { result: Interpretation } = $props();

  const ICONS = { unchecked: CircleHelp, 'borne out': CircleCheck, 'not borne out': TriangleAlert };
  const { status, headline, reasons } = $derived(verdictOf(workspace.project, result).time);
  const isOpen = $derived(!workspace.analysis.finished);
  const Icon = $derived(ICONS[status]);
  const isMarking = $derived(workspace.view === 'dating' && workspace.datingTab === 'marks');

  function mark(): void {
    workspace.view = 'dating';
    workspace.datingTab = 'marks';
  }
</script>

<div class="verdict small" class:notice={status === 'not borne out'} data-testid="time-check" data-status={status}>
  <Icon size={15} aria-hidden="true" />
  <p class="grow">
    <b>{say(headline)}.</b>
    {say(reasons || (isOpen ? timeQuestion(result) : ''))}
    {#if isOpen && !isMarking}<button class="link" onclick={mark}>
        {status === 'unchecked' ? t('result-mark') : t('hints-title')}
      </button>{/if}
  </p>
</div>
