<script lang="ts">
  import type { Interpretation } from '../../core/interpretation/interpret';
  import {
    LEAST_PLACED,
    neighbourFigures,
    neighbourHeadline,
    neighbourMeaning,
    neighbourTest,
  } from '../../core/interpretation/site/neighbours';
  import { say, workspace } from '../state/workspace.svelte';
  import CoordinateChoices from './CoordinateChoices.svelte';

  const { result }: { result: Interpretation } = $props();
  const test = $derived(neighbourTest(workspace.project, result));
</script>

<div class="stack" data-testid="neighbours">
  <h3>The order against the plan</h3>
  {#if test}
    <p><b>{neighbourHeadline(test)}.</b> {neighbourMeaning(test)}</p>
    <p class="muted small">{say(neighbourFigures(test))}</p>
  {:else}
    <p class="muted">{say(`The test needs ${LEAST_PLACED} objects at different spots.`)}</p>
  {/if}
</div>
<div class="stack">
  <h3>Coordinates</h3>
  <CoordinateChoices />
</div>
