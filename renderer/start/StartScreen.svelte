<script lang="ts">
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import { EXAMPLES, EXAMPLE_CREDITS } from '../../core/model/files/formats';
  import type { KnownProject, Outcome, Welcome } from '../../electron/bridge';
  import { act } from '../state/actions';
  import { answer, bridge } from '../state/bridge';
  import { messages } from '../state/messages.svelte';
  import { say, t } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';

  let welcome: Welcome = $state.raw({ recent: [], unsaved: [] });
  let discarding: KnownProject | null = $state.raw(null);

  function ask(request: Promise<Outcome<unknown>>): void {
    void messages.attempt(() => answer(request));
  }

  async function refresh(): Promise<void> {
    welcome = await answer(bridge.welcome());
  }

  async function openRecent({ key }: KnownProject): Promise<void> {
    try {
      await answer(bridge.openKnown(key));
    } catch (error) {
      // One that turns out to be gone has left the list.
      await refresh();
      throw error;
    }
  }

  async function discard({ key }: KnownProject): Promise<void> {
    discarding = null;
    await answer(bridge.discardUnsaved(key));
    await refresh();
  }

  void messages.attempt(refresh);
</script>

<main>
  <div class="page">
    <div>
      <h1>Petrie</h1>
      <p class="muted lead">{t('start-lead')}</p>
      <button class="link" onclick={() => act('manual')}>{t('start-walk-through')}</button>
    </div>

    {#if welcome.unsaved.length > 0}
      <section class="notice stack" aria-label={t('start-unsaved')}>
        <strong>{t('start-unsaved-heading')}</strong>
        {#each welcome.unsaved as project (project.key)}
          <div class="row">
            <span class="grow clip">{say(project.title)} · {say(project.detail)}</span>
            <button onclick={() => ask(bridge.openKnown(project.key))}>{t('start-recover')}</button>
            <button onclick={() => (discarding = project)}>{t('start-discard')}</button>
          </div>
        {/each}
      </section>
    {/if}

    <div class="drop stack">
      <FileSpreadsheet size={34} strokeWidth={1.3} />
      <h2>{t('start-drop')}</h2>
      <p class="muted">{t('start-formats')}</p>
      <div class="row">
        <button class="primary" onclick={() => act('import')}>{t('start-import')}</button>
        <button onclick={() => act('newTable')}>{t('start-new')}</button>
        <button onclick={() => act('open')}>{t('start-open')}</button>
      </div>
    </div>

    <div class="lists">
      <section class="stack">
        <h3>{t('start-recent')}</h3>
        {#each welcome.recent as project (project.key)}
          <p class="clip">
            <button class="link" onclick={() => messages.attempt(() => openRecent(project))}>
              {say(project.title)}
            </button>
            <span class="muted small">{t('start-in-folder', { folder: project.detail })}</span>
          </p>
        {:else}
          <p class="muted">{t('start-no-recent')}</p>
        {/each}
      </section>
      <section class="stack">
        <h3>{t('start-examples')}</h3>
        {#each EXAMPLES as example (example)}
          <div>
            <button class="link" onclick={() => ask(bridge.openExample(example))}>
              {say(EXAMPLE_CREDITS[example].title)}
            </button>
            <p class="muted small">{say(EXAMPLE_CREDITS[example].credit)}</p>
          </div>
        {/each}
      </section>
    </div>
  </div>
</main>

{#if discarding}
  {@const project = discarding}
  <Dialog title={t('start-discard-title', { title: project.title })} onclose={() => (discarding = null)}>
    <p>{t('start-discard-warning')}</p>
    {#snippet footer()}
      <button onclick={() => (discarding = null)}>{t('start-keep')}</button>
      <button onclick={() => messages.attempt(() => discard(project))}>{t('start-discard-for-good')}</button>
    {/snippet}
  </Dialog>
{/if}

<style>
  main {
    display: flex;
    flex: 1;
    overflow: auto;
  }
  .page {
    display: flex;
    flex-direction: column;
    gap: 24px;
    width: 760px;
    margin: auto;
    padding: 32px 24px;
  }
  h1 {
    font-size: 34px;
    letter-spacing: -0.02em;
  }
  .lead {
    font-size: 15px;
  }
  .notice {
    padding: 12px 14px;
  }
  .drop {
    align-items: center;
    padding: 30px;
    border: 1.5px dashed var(--line-strong);
    border-radius: 12px;
    background: var(--surface);
  }
  .drop .row {
    margin-top: 8px;
  }
  .lists {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 32px;
  }
  .lists section {
    min-width: 0;
  }
  .link {
    font-weight: 700;
  }
</style>
