<script lang="ts">
  import { dateWarnings } from '../../core/interpretation/calendar/date-warnings';
  import { placeWarnings } from '../../core/interpretation/site/places';
  import ComparePanel from '../analyses/ComparePanel.svelte';
  import DatesPanel from '../dates/DatesPanel.svelte';
  import YearsPanel from '../dates/YearsPanel.svelte';
  import Inspector from '../inspector/Inspector.svelte';
  import Cautions from '../shell/Cautions.svelte';
  import NoResult from '../shell/NoResult.svelte';
  import NeighbourPanel from '../site/NeighbourPanel.svelte';
  import PlanPanel from '../site/PlanPanel.svelte';
  import { say, workspace, type EvidenceTab } from '../state/workspace.svelte';
  import Centre from '../ui/Centre.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import CaPanel from './CaPanel.svelte';
  import CertaintyPanel from './CertaintyPanel.svelte';
  import DiagnosticsPanel from './DiagnosticsPanel.svelte';
  import ScreePanel from './ScreePanel.svelte';
  import StratigraphyPanel from './StratigraphyPanel.svelte';

  const TABS: Record<EvidenceTab, string> = {
    stratigraphy: 'Stratigraphy',
    dates: 'Known dates',
    years: 'Calendar years',
    plan: 'Site plan',
    certainty: 'Certainty',
    diagnostics: 'Diagnostics',
    ca: 'Correspondence analysis',
    compare: 'Other analyses',
  };
  const HELP: Record<EvidenceTab, string> = {
    compare:
      'Set this analysis beside another of the same table. Where they share objects, you see how their ranks and stages agree. Where they share only attributes, as women and men do, their stages are lined up by those.',
    stratigraphy:
      'Say which objects are known to be earlier than others, as when one grave cuts another. The next analysis obeys every relation, and runs oldest first. You can import a Harris matrix from Harris Matrix Composer, Field Desktop, ArchEd or Stratify, or a spreadsheet with two columns headed “earlier” and “later”.',
    dates:
      'Choose a field with outside dates, written as you would write them: 450–400 BC, 2. Jh. n. Chr., 4500 ± 35 BP, after AD 330, or names of phases. They set the direction at the next analysis, and show how well the order agrees with them. They change the order only if you estimate calendar years.',
    years:
      'The dated objects date the others by their finds. Nine in ten of the intervals should hold the true year, if the dated objects are like the rest. Stages overlap, because the years of their objects are in doubt: each span holds the middle 90% of its objects.',
    plan: 'A cemetery often grew in one direction, so its plan can check an order that was found from the finds alone. Click a point to select it; zoom in to see more labels.',
    certainty:
      'Petrie draws hundreds of orders that the finds allow, and shows how far each object moves. The intervals assume that types come into fashion once and go out again. Where that is untrue, they are too narrow.',
    diagnostics:
      'Is there an order, and what fits it worst? Set an entry aside only for an archaeological reason: removing whatever disagrees makes any order look good. The methods paragraph lists what was set aside.',
    ca: 'Correspondence analysis (CA) is the usual method, shown here for comparison. A sequence in time tends to form an arch on the first two axes. Colour the points by strand or by a field to see what else the axes follow. Click a point to select it; zoom in to see more labels.',
  };
  const input = $derived(workspace.chartInput);
  const tab = $derived(workspace.evidenceTab);
  const saidBelow = $derived(
    input && tab === 'dates' ? dateWarnings(input.project, input.result.objects).map(({ text }) => text) : [],
  );
</script>

<Centre>
  <div class="bar"><Tabs label="Kinds of evidence" tabs={TABS} bind:current={workspace.evidenceTab} /></div>
  {#if input}<Cautions
      result={input.result}
      except={saidBelow}
      more={tab === 'plan' ? placeWarnings(input.project, input.result.objects) : []}
    />{/if}
  {#if tab === 'stratigraphy'}
    <div class="sheet stack loose"><StratigraphyPanel /></div>
  {:else if tab === 'dates'}
    <div class="sheet stack loose"><DatesPanel {input} /></div>
  {:else if tab === 'years'}
    <div class="sheet stack loose"><YearsPanel result={workspace.result} /></div>
  {:else if !input}
    <NoResult what={tab === 'compare' ? 'The comparison' : TABS[tab]} />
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
  <h2>{TABS[tab]}</h2>
  <p>{say(HELP[tab])}</p>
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
