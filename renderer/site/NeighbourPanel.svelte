<script lang="ts">
  import type { Interpretation } from '../../core/interpretation/interpret';
  import {
    LEAST_PLACED,
    neighbourFigures,
    neighbourHeadline,
    neighbourMeaning,
    neighbourTest,
  } from '../../core/interpretation/site/neighbours';
  import { say, t, workspace } from '../state/workspace.svelte';
  import CoordinateChoices from './CoordinateChoices.svelte';

  const { result }: { result: Interpretation } = $props();
  const test = $derived(neighbourTest(workspace.project, result));
</script>

<div class="stack" data-testid="neighbours">
  <h3>{t('plan-test-heading')}</h3>
  {#if test}
    <p><b>{t('plan-finding', { finding: neighbourHeadline(test) })}</b> {say(neighbourMeaning(test))}</p>
    <p class="muted small">{say(neighbourFigures(test))}</p>
  {:else}
    <p class="muted">{t('plan-test-needs', { count: LEAST_PLACED })}</p>
  {/if}
</div>
<div class="stack">
  <h3>{t('plan-coordinates')}</h3>
  <CoordinateChoices />
</div>
