<script lang="ts">
  import BranchDialog from './analyses/BranchDialog.svelte';
  import ChartView from './chart/ChartView.svelte';
  import PrintPages from './chart/PrintPages.svelte';
  import ChecksView from './checks/ChecksView.svelte';
  import DatingView from './dating/DatingView.svelte';
  import AboutDialog from './help/AboutDialog.svelte';
  import ImportDialog from './import/ImportDialog.svelte';
  import JoinDialog from './import/JoinDialog.svelte';
  import NewFindsDialog from './new-finds/NewFindsDialog.svelte';
  import PicturesDialog from './pictures/PicturesDialog.svelte';
  import SettingsDialog from './settings/SettingsDialog.svelte';
  import Header from './shell/Header.svelte';
  import Messages from './shell/Messages.svelte';
  import SaveProblemBar from './shell/SaveProblemBar.svelte';
  import StatusBar from './shell/StatusBar.svelte';
  import StagesView from './stages/StagesView.svelte';
  import StartScreen from './start/StartScreen.svelte';
  import { commitTyping, onShortcut } from './state/actions';
  import { workspace } from './state/workspace.svelte';
  import TableView from './table/TableView.svelte';
  import TypologyDialogs from './typology/TypologyDialogs.svelte';

  const VIEWS = { table: TableView, stages: StagesView, dating: DatingView, checks: ChecksView, chart: ChartView };
  const View = $derived(VIEWS[workspace.view]);

  // Screen readers and hyphenation go by it.
  $effect(() => {
    document.documentElement.lang = workspace.language;
  });
</script>

<svelte:window onkeydown={onShortcut} onbeforeunload={commitTyping} />
<svelte:head><title>{workspace.isOpen ? `${workspace.project.title} – Petrie` : 'Petrie'}</title></svelte:head>

<div class="app">
  {#key workspace.serial}
    {#if workspace.isOpen}
      <Header />
      {#if workspace.saved.problem}<SaveProblemBar problem={workspace.saved.problem} />{/if}
      <main><View /></main>
      <StatusBar />
      <TypologyDialogs />
    {:else}
      <StartScreen />
    {/if}
  {/key}
</div>

{#if workspace.dialog === 'newFinds' && workspace.result}<NewFindsDialog result={workspace.result} />{/if}
{#if workspace.importing}
  {#key workspace.importing}<ImportDialog fileName={workspace.importing.fileName} />{/key}
{/if}
{#if workspace.joining}<JoinDialog {...workspace.joining} />{/if}
{#if workspace.dialog === 'settings'}<SettingsDialog />{/if}
{#if workspace.dialog === 'branch'}<BranchDialog />{/if}
{#if workspace.dialog === 'about'}<AboutDialog />{/if}
{#if workspace.dialog === 'manual'}
  {#await import('./help/ManualDialog.svelte') then { default: ManualDialog }}
    <ManualDialog />
  {/await}
{/if}
<PicturesDialog />
<Messages />
<PrintPages />

<style>
  @media print {
    :global(body > :not(.print)) {
      display: none !important;
    }
  }
  .app {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  main {
    display: flex;
    flex: 1;
    min-height: 0;
  }
</style>
