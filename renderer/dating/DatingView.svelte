<script lang="ts">
  import { dateWarnings } from '../../core/interpretation/calendar/date-warnings';
  import Inspector from '../inspector/Inspector.svelte';
  import { plotInput } from '../plots/options';
  import Cautions from '../result/Cautions.svelte';
  import TimeCheck from '../result/TimeCheck.svelte';
  import { DATING_TABS, t, workspace } from '../state/workspace.svelte';
  import Centre from '../ui/Centre.svelte';
  import Sheet from '../ui/Sheet.svelte';
  import Tabs, { namedTabs } from '../ui/Tabs.svelte';
  import DatesPanel from './DatesPanel.svelte';
  import MarksPanel from './MarksPanel.svelte';
  import PinList from './PinList.svelte';
  import StratigraphyPanel from './StratigraphyPanel.svelte';
  import TypeDates from './TypeDates.svelte';
  import YearsPanel from './YearsPanel.svelte';

  const input = $derived(plotInput());
  const tab = $derived(workspace.datingTab);
  const names = $derived(namedTabs(DATING_TABS, (name) => t(`tab-${name}`)));
  const saidBelow = $derived(
    input && tab === 'dates' ? dateWarnings(input.project, input.result.objects).map(({ code }) => code) : [],
  );
</script>

<Centre>
  {#snippet tabs()}<Tabs label={t('shell-view-dating')} tabs={names} bind:current={workspace.datingTab} />{/snippet}
  {#if input && tab === 'marks'}
    <!-- A warning that came with the first mark would move the list under the pointer. -->
    <TimeCheck result={input.result} />
  {:else if input}
    <Cautions result={input.result} except={saidBelow} />
  {/if}
  {#key tab}
    <Sheet>
      {#if tab === 'marks'}
        <MarksPanel />
      {:else if tab === 'stratigraphy'}
        <StratigraphyPanel />
        {#if input || Object.keys(workspace.analysis.pins).length > 0}<PinList />{/if}
      {:else if tab === 'dates'}
        <DatesPanel {input} />
      {:else if tab === 'types'}
        <TypeDates />
      {:else}
        <YearsPanel {input} />
      {/if}
    </Sheet>
  {/key}
</Centre>

<Inspector>
  <h2>{t('shell-question-dating')}</h2>
  <p>{t(`tab-help-${tab}`)}</p>
</Inspector>
