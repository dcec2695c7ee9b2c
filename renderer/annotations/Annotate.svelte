<script lang="ts">
  import { addHighlight, putNote } from '../../core/edits/analyses/annotate';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { t, workspace } from '../state/workspace.svelte';
  import { selectedAnchor } from './anchor';

  const { result }: { result: Interpretation } = $props();

  const anchor = $derived(selectedAnchor(result));
  let words = $state('');
  let colour = $state('#ffd21f');

  function addNote(event: SubmitEvent): void {
    event.preventDefault();
    if (anchor && words.trim()) workspace.edit(putNote(workspace.project, anchor, words.trim()));
    words = '';
  }
</script>

{#if anchor && !workspace.analysis.finished}
  <div class="stack">
    <h3>{t('annotate-heading')}</h3>
    <form class="row" onsubmit={addNote}>
      <input
        type="text"
        class="grow"
        aria-label={t('annotate-note')}
        placeholder={t('annotate-note-example')}
        bind:value={words}
      />
      <button disabled={!words.trim()}>{t('add')}</button>
    </form>
    {#if !anchor.stage}
      <div class="row">
        <button class="grow" onclick={() => workspace.edit(addHighlight(workspace.project, anchor, colour))}>
          {t('annotate-highlight')}
        </button>
        <input type="color" aria-label={t('annotate-highlight-colour')} bind:value={colour} />
      </div>
    {/if}
  </div>
{/if}
