<script lang="ts">
  import House from '@lucide/svelte/icons/house';
  import Play from '@lucide/svelte/icons/play';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Sliders from '@lucide/svelte/icons/sliders-horizontal';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { changeSettings } from '../../core/edits/analyses/analysis';
  import { set, type Edit } from '../../core/edits/edit';
  import { message } from '../../core/language/message';
  import AnalysisSwitcher from '../analyses/AnalysisSwitcher.svelte';
  import FinishDialog from '../analyses/FinishDialog.svelte';
  import FinishedBar from '../analyses/FinishedBar.svelte';
  import ValuesChoice from '../settings/ValuesChoice.svelte';
  import { act } from '../state/actions';
  import { finishing } from '../state/finishing.svelte';
  import { job } from '../state/job.svelte';
  import { t, VIEWS, workspace } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Tabs, { namedTabs } from '../ui/Tabs.svelte';

  const { saved, undoable, redoable, project, contents, result } = $derived(workspace);
  const { settings, finished } = $derived(workspace.analysis);

  function naming(label: string, edit: Edit | undefined): string {
    return edit ? t('labelled', { label, text: edit.label }) : label;
  }

  function retitle({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const title = currentTarget.value.trim();
    if (title) workspace.edit({ label: message('shell-rename'), commands: [set({ title })] });
    currentTarget.value = project.title;
  }
</script>

<header>
  <h1 class="unseen">{project.title}</h1>
  <div class="row end">
    <IconButton icon={House} label={t('shell-close')} onclick={() => act('close')} />
    <input type="text" aria-label={t('shell-title')} value={project.title} onchange={retitle} />
    <AnalysisSwitcher />
    <span class="muted small clip" data-testid="save-state">
      {#if saved.nextName}{t('shell-saving-to', { file: saved.nextName })}
      {:else if saved.problem}{t('shell-not-saved')}
      {:else if !saved.fileName}<button class="link" onclick={() => act('saveAs')}>{t('shell-save-to-file')}</button>
      {:else if saved.confirmed < workspace.edits}{t('shell-saving')}
      {:else}{t('shell-saved-in', { file: saved.fileName })}{/if}
    </span>
  </div>
  <Tabs
    label={t('shell-views')}
    tabs={namedTabs(VIEWS, (view) => t(`shell-view-${view}`))}
    tip={(view) => t(`shell-question-${view}`)}
    bind:current={workspace.view}
  />
  <div class="row end right">
    <IconButton
      icon={Undo}
      label={naming(t('shell-undo'), undoable.at(-1))}
      disabled={undoable.length === 0}
      onclick={() => workspace.undo()}
    />
    <IconButton
      icon={Redo}
      label={naming(t('shell-redo'), redoable.at(-1))}
      disabled={redoable.length === 0}
      onclick={() => workspace.redo()}
    />
    <button aria-label={t('shell-settings')} title={t('shell-settings')} onclick={() => act('settings')}>
      <Sliders size={15} /><span class="settings">{t('shell-settings')}</span>
    </button>
    {#if !finished && (contents.kind !== 'marks' || settings.values === 'counts')}
      <ValuesChoice
        value={settings.values}
        onchange={(values) => workspace.edit(changeSettings(project, { values }))}
      />
    {/if}
    {#if job.running}
      <button class="analyze" onclick={() => job.cancel()}>{t('cancel')}</button>
    {:else}
      <button
        class="primary analyze"
        disabled={finished !== null}
        title={finished && t('finish-frozen')}
        onclick={() => act('analyze')}
      >
        <Play size={14} />
        {t('shell-analyze')}
      </button>
    {/if}
  </div>
</header>
{#if finished}<FinishedBar on={finished.on} />{/if}
{#if finishing.asked && result}<FinishDialog {result} onclose={() => (finishing.asked = false)} />{/if}

<style>
  header {
    display: flex;
    flex: none;
    align-items: center;
    gap: 12px;
    height: 46px;
    padding: 0 10px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  .end {
    flex: 1;
    min-width: 0;
  }
  .right {
    flex: 0.55;
    min-width: max-content;
    justify-content: flex-end;
  }
  input {
    flex: 0 1 auto;
    max-width: 190px;
    field-sizing: content;
    border-color: transparent;
    font-size: 14px;
    font-weight: 700;
    text-overflow: ellipsis;
  }
  span {
    flex-shrink: 100;
  }
  span:has(button) {
    flex: none;
  }
  input:hover {
    border-color: var(--line);
  }
  .analyze {
    min-width: 120px;
  }
  @media (width < 1440px) {
    header :global([role='tablist'] [role='tab']:enabled) {
      padding-inline: 10px;
    }
    .right:has(:global(select)) .settings {
      display: none;
    }
  }
</style>
