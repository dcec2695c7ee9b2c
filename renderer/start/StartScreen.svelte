<script lang="ts">
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import { EXAMPLES, EXAMPLE_CREDITS } from '../../core/model/files/formats';
  import type { KnownProject, Outcome, Welcome } from '../../electron/bridge';
  import { act } from '../state/actions';
  import { answer, bridge } from '../state/bridge';
  import { messages } from '../state/messages.svelte';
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
      <p class="muted lead">From an excavation spreadsheet to an order, its stages and a chart for print.</p>
      <button class="link" onclick={() => act('manual')}>Read the five-minute walk-through</button>
    </div>

    {#if welcome.unsaved.length > 0}
      <section class="notice stack" aria-label="Unsaved work">
        <strong>Work that was not saved to a file</strong>
        {#each welcome.unsaved as project (project.key)}
          <div class="row">
            <span class="grow clip">{project.title} · {project.detail}</span>
            <button onclick={() => ask(bridge.openKnown(project.key))}>Recover</button>
            <button onclick={() => (discarding = project)}>Discard…</button>
          </div>
        {/each}
      </section>
    {/if}

    <div class="drop stack">
      <FileSpreadsheet size={34} strokeWidth={1.3} />
      <h2>Drop a spreadsheet here</h2>
      <p class="muted">Excel, OpenDocument or CSV: graves against types, or a list of finds.</p>
      <div class="row">
        <button class="primary" onclick={() => act('import')}>Import spreadsheet…</button>
        <button onclick={() => act('newTable')}>New table</button>
        <button onclick={() => act('open')}>Open project…</button>
      </div>
    </div>

    <div class="lists">
      <section class="stack">
        <h3>Recent projects</h3>
        {#each welcome.recent as project (project.key)}
          <p class="clip">
            <button class="link" onclick={() => messages.attempt(() => openRecent(project))}>{project.title}</button>
            <span class="muted small">in {project.detail}</span>
          </p>
        {:else}
          <p class="muted">Projects that you save or open appear here.</p>
        {/each}
      </section>
      <section class="stack">
        <h3>Examples</h3>
        {#each EXAMPLES as example (example)}
          <div>
            <button class="link" onclick={() => ask(bridge.openExample(example))}>
              {EXAMPLE_CREDITS[example].title}
            </button>
            <p class="muted small">{EXAMPLE_CREDITS[example].credit}</p>
          </div>
        {/each}
      </section>
    </div>
  </div>
</main>

{#if discarding}
  {@const project = discarding}
  <Dialog title="Discard {project.title}?" onclose={() => (discarding = null)}>
    <p>It was never saved to a file, so it cannot be brought back.</p>
    {#snippet footer()}
      <button onclick={() => (discarding = null)}>Keep it</button>
      <button onclick={() => messages.attempt(() => discard(project))}>Discard for good</button>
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
