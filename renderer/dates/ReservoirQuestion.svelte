<script lang="ts">
  import type { Sample } from '../../core/model/knowledge/samples';
  import { t, workspace } from '../state/workspace.svelte';
  import { settleCurve } from './samples';

  const { samples }: { samples: Sample[] } = $props();

  const question = $derived(
    samples.length > 1 ? t('sample-list-which-curve-all', { count: samples.length }) : t('sample-list-which-curve'),
  );
</script>

<fieldset class="row wrap" aria-label={question} disabled={Boolean(workspace.project.today)}>
  {question}
  {#each ['marine', 'terrestrial'] as const as curve (curve)}
    <button onclick={() => settleCurve(samples, curve)}>{t(`sample-list-curve-${curve}`)}</button>
  {/each}
</fieldset>

<style>
  button {
    color: var(--ink);
  }
</style>
