<script lang="ts">
  import { placeWarnings } from '../../core/interpretation/site/places';
  import CaPanel from './CaPanel.svelte';
  import ScreePanel from './ScreePanel.svelte';
  import Inspector from '../inspector/Inspector.svelte';
  import { plotInput } from '../plots/options';
  import Cautions from '../result/Cautions.svelte';
  import NoResult from '../result/NoResult.svelte';
  import SearchPanel from '../result/SearchPanel.svelte';
  import NeighbourPanel from '../site/NeighbourPanel.svelte';
  import PlanPanel from '../site/PlanPanel.svelte';
  import { CHECKS_TABS, t, workspace } from '../state/workspace.svelte';
  import Centre from '../ui/Centre.svelte';
  import Sheet from '../ui/Sheet.svelte';
  import Tabs, { namedTabs } from '../ui/Tabs.svelte';
  import CertaintyPanel from './CertaintyPanel.svelte';
  import ComparePanel from './ComparePanel.svelte';
  import DiagnosticsPanel from './DiagnosticsPanel.svelte';

  const input = $derived(plotInput());
  const tab = $derived(workspace.checksTab);
  const names = $derived(namedTabs(CHECKS_TABS, (name) => t(`tab-${name}`)));
</script>

<Centre>
  {#snippet tabs()}<Tabs label={t('shell-view-checks')} tabs={names} bind:current={workspace.checksTab} />{/snippet}
  {#if input}
    {@const { project, result } = input}
    <Cautions {result} more={tab === 'plan' ? placeWarnings(project, result.objects) : []} />
    {#if tab === 'diagnostics'}
      <Sheet><DiagnosticsPanel {result} /></Sheet>
    {:else if tab === 'certainty'}
      <Sheet><CertaintyPanel {result} /></Sheet>
    {:else if tab === 'ca'}
      <CaPanel {input} />
    {:else if tab === 'plan'}
      <PlanPanel {input} />
    {:else if tab === 'compare'}
      <Sheet><ComparePanel {input} /></Sheet>
    {:else}
      <Sheet><div class="plots"><SearchPanel history={result.run.history} /></div></Sheet>
    {/if}
  {:else}
    <NoResult />
  {/if}
</Centre>

<Inspector>
  <h2>{t('shell-question-checks')}</h2>
  <p>{t(tab === 'search' ? 'result-search-about' : `tab-help-${tab}`)}</p>
  {#snippet footer()}
    {#if tab === 'ca' && input}<ScreePanel {input} />{/if}
    {#if tab === 'plan' && input?.project.coordinates}<NeighbourPanel result={input.result} />{/if}
  {/snippet}
</Inspector>

<style>
  .plots {
    height: 260px;
  }
</style>
