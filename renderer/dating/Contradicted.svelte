<script lang="ts">
  import { tickSamples } from '../../core/edits/knowledge/samples';
  import { contradictions } from '../../core/interpretation/calendar/contradictions';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { message } from '../../core/language/message';
  import type { Id } from '../../core/model/records/table';
  import { messages } from '../state/messages.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import ItemLink from '../ui/ItemLink.svelte';

  const { result }: { result: Interpretation } = $props();

  const { project } = $derived(workspace);

  function untick(sample: Id): void {
    if (workspace.edit(tickSamples(project, [sample], false))) messages.show('done', message('years-panel-unticked'));
  }
</script>

<div class="stack">
  <h3>{t('years-panel-contradicted')}</h3>
  {#each contradictions(project, result) as { kind, axis, id, label, other, reason }, at (at)}
    <p>
      <ItemLink {axis} {id} {label} />
      {t('years-panel-reason', { reason })}
      {#if kind === 'date' && other !== null && !project.today}
        <button class="link" onclick={() => untick(other)}>{t('years-panel-untick')}</button>
      {/if}
    </p>
  {:else}
    <p class="muted">{t('years-panel-none')}</p>
  {/each}
</div>
