<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import { duplicateAnalysis } from '../../core/edits/analyses/analyses';
  import { reopen } from '../../core/edits/analyses/finish';
  import { changesSinceFinished, changesStatement, dayText } from '../../core/interpretation/finished';
  import { listed } from '../../core/language/message';
  import { analysisName } from '../../core/model/project';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';

  /** Above every view of a chronology that was finished `on` that day. */
  const { on }: { on: string } = $props();

  const MOST_LISTED = 200;
  let asked: 'changes' | 'reopen' | null = $state(null);
  const changes = $derived(changesSinceFinished(workspace.analyzed));
  const statement = $derived(say(changesStatement(changes)));

  function close(): void {
    asked = null;
  }

  function goOnInCopy(): void {
    close();
    workspace.edit((project) => duplicateAnalysis(project, project.currentAnalysis, workspace.words));
  }
</script>

<section class="row small" aria-label={t('finished-bar')}>
  <Lock size={14} aria-hidden="true" />
  <b>{t('finished-on', { day: dayText(on) })}</b>
  {#if workspace.view === 'table'}<span>{t('finished-today')}</span>{/if}
  <span class="clip" title={statement}>{statement}</span>
  {#if changes.some(({ items }) => items.length > 0)}
    <button class="link" onclick={() => (asked = 'changes')}>{t('finished-show-changes')}</button>
  {/if}
  <span class="grow"></span>
  <button onclick={() => (workspace.dialog = 'newFinds')}>{t('finished-new-finds')}</button>
  <button onclick={goOnInCopy}>{t('finished-copy')}</button>
  <button onclick={() => (changes.length > 0 ? (asked = 'reopen') : workspace.edit(reopen))}>
    {t('finished-reopen')}
  </button>
</section>

{#if asked === 'changes'}
  <Dialog title={t('finished-changes-title')} onclose={close}>
    <p>{t('finished-changes-about')}</p>
    {#each changes as { kind, summary, items } (kind)}
      <div>
        <h3>{say(summary)}</h3>
        <p>{say(listed(items, MOST_LISTED))}</p>
      </div>
    {/each}
  </Dialog>
{:else if asked === 'reopen'}
  <!-- The records as they were go with it, and once the project is closed nothing brings them back. -->
  <Dialog title={t('finished-reopen-ask', { name: analysisName(workspace.project) })} onclose={close}>
    <p>{statement}</p>
    <p>{t('finished-reopen-loses')}</p>
    {#snippet footer()}
      <button onclick={close}>{t('cancel')}</button>
      <button onclick={() => workspace.edit(reopen)}>{t('finished-reopen')}</button>
      <button class="primary" onclick={goOnInCopy}>{t('finished-copy')}</button>
    {/snippet}
  </Dialog>
{/if}

<style>
  section {
    flex: none;
    padding: 3px 10px 3px 12px;
    border-bottom: 1px solid var(--line);
    background: var(--accent-soft);
    white-space: nowrap;
  }
  section button {
    flex: none;
    min-height: 24px;
    padding-block: 0;
  }
</style>
