<script lang="ts">
  import { dateWarnings } from '../../core/interpretation/calendar/date-warnings';
  import { placeWarnings } from '../../core/interpretation/site/places';
  import ComparePanel from '../analyses/ComparePanel.svelte';
  import DatesPanel from '../dates/DatesPanel.svelte';
  import YearsPanel from '../dates/YearsPanel.svelte';
  import Inspector from '../inspector/Inspector.svelte';
  import Cautions from '../result/Cautions.svelte';
  import NoResult from '../result/NoResult.svelte';
  import NeighbourPanel from '../site/NeighbourPanel.svelte';
  import PlanPanel from '../site/PlanPanel.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import Centre from '../ui/Centre.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import CaPanel from './CaPanel.svelte';
  import CertaintyPanel from './CertaintyPanel.svelte';
  import DiagnosticsPanel from './DiagnosticsPanel.svelte';
  import PinList from './PinList.svelte';
  import ScreePanel from './ScreePanel.svelte';
  import StratigraphyPanel from './StratigraphyPanel.svelte';

  const input = $derived(workspace.chartInput);
  const tab = $derived(workspace.evidenceTab);
  const tabs = $derived({
    stratigraphy: t('tab-stratigraphy'),
    dates: t('tab-dates'),
    years: t('tab-years'),
    plan: t('tab-plan'),
    certainty: t('tab-certainty'),
    diagnostics: t('tab-diagnostics'),
    ca: t('tab-ca'),
    compare: t('tab-compare'),
  });
  const saidBelow = $derived(
    input && tab === 'dates' ? dateWarnings(input.project, input.result.objects).map(({ code }) => code) : [],
  );
</script>

<Centre>
  <div class="bar"><Tabs label={t('tab-list')} {tabs} bind:current={workspace.evidenceTab} /></div>
  {#if input}<Cautions
      result={input.result}
      except={saidBelow}
      more={tab === 'plan' ? placeWarnings(input.project, input.result.objects) : []}
    />{/if}
  {#if tab === 'stratigraphy'}
    <div class="sheet stack loose"><StratigraphyPanel /><PinList /></div>
  {:else if tab === 'dates'}
    <div class="sheet stack loose"><DatesPanel {input} /></div>
  {:else if tab === 'years'}
    <div class="sheet stack loose"><YearsPanel {input} /></div>
  {:else if !input}
    <NoResult />
  {:else if tab === 'ca'}
    <CaPanel {input} />
  {:else if tab === 'plan'}
    <PlanPanel {input} />
  {:else if tab === 'compare'}
    <div class="sheet stack loose"><ComparePanel {input} /></div>
  {:else}
    {@const Panel = tab === 'certainty' ? CertaintyPanel : DiagnosticsPanel}
    <div class="sheet stack loose"><Panel result={input.result} /></div>
  {/if}
</Centre>

<Inspector>
  <h2>{tabs[tab]}</h2>
  <p>{t(`tab-help-${tab}`)}</p>
  {#snippet footer()}
    {#if tab === 'ca' && input}<ScreePanel {input} />{/if}
    {#if tab === 'plan' && input?.project.coordinates}<NeighbourPanel result={input.result} />{/if}
  {/snippet}
</Inspector>

<style>
  .bar {
    border-bottom: 1px solid var(--line);
    background: var(--canvas);
  }
  .sheet {
    position: relative;
    flex: 1;
    padding: 18px max(24px, 100% - 1100px) 18px 24px;
    overflow: auto;
  }
</style>
