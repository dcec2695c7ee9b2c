<script lang="ts">
  import { sampleLinesOf } from '../../core/dates/samples';
  import type { Sample } from '../../core/model/knowledge/samples';
  import type { Id } from '../../core/model/records/table';
  import { say, t, workspace } from '../state/workspace.svelte';
  import RecordControls from '../ui/RecordControls.svelte';
  import SampleDialog from './SampleDialog.svelte';
  import SampleReading from './SampleReading.svelte';
  import { nameOf } from './samples';

  const { object }: { object: Id } = $props();

  const { project, view, datingTab } = $derived(workspace);
  const lines = $derived(sampleLinesOf(project).filter((line) => line.object === object));
  /** Whoever has no samples meets them only where dates are the subject. */
  const isOffered = $derived(
    project.samples.length > 0 || (view === 'dating' && (datingTab === 'dates' || datingTab === 'years')),
  );
  let editing: Sample | 'new' | null = $state.raw(null);
</script>

{#if isOffered}
  <RecordControls>
    <h3>{t('sample-list-title')}</h3>
    {#each lines as line, at (at)}
      {@const { sample } = line}
      {#if sample}
        <div>
          <button class="link" onclick={() => (editing = sample)}>{say(nameOf(line))}</button>
          {#if !sample.used}<span class="muted small">· {t('why-left-out')}</span>{/if}
          <div class="small"><SampleReading {line} /></div>
        </div>
      {/if}
    {/each}
    <button onclick={() => (editing = 'new')}>{t('sample-list-add')}</button>
  </RecordControls>
{/if}
{#if editing}<SampleDialog sample={editing === 'new' ? null : editing} {object} onclose={() => (editing = null)} />{/if}
