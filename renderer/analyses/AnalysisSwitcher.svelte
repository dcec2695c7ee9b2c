<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { analysisName } from '../../core/model/project';
  import { say, t, workspace } from '../state/workspace.svelte';
  import AnalysisList from './AnalysisList.svelte';

  let popover: HTMLElement;
  let open = $state(false);
  const name = $derived(say(analysisName(workspace.project)));
</script>

<button
  class:quiet={workspace.project.analyses.length === 1}
  popovertarget="analyses"
  aria-label={t('analyses-current', { name })}
  title={`${name}\n${t('analyses-switch')}`}
>
  <span class="clip">{name}</span><ChevronDown size={14} />
</button>
<section
  id="analyses"
  popover="auto"
  aria-label={t('analyses-heading')}
  bind:this={popover}
  onbeforetoggle={({ newState }) => (open = newState === 'open')}
>
  {#if open}<AnalysisList ondone={() => popover.hidePopover()} />{/if}
</section>

<style>
  button {
    flex: 0 0.2 auto;
    min-width: 70px;
    max-width: 180px;
  }
  section {
    inset: 42px auto auto 44px;
    width: 460px;
    max-height: calc(100vh - 130px);
    padding: 12px;
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--surface);
    box-shadow: var(--shadow);
    color: inherit;
  }
</style>
