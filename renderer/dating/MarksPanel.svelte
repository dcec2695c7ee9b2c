<script lang="ts">
  import type { Axis } from '../../core/model/records/table';
  import { FEWEST_PIECES } from '../../core/model/results/guidance';
  import EndButtons from '../hints/EndButtons.svelte';
  import { act } from '../state/actions';
  import { rememberedSelection } from '../state/consequences';
  import { job } from '../state/job.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import LongList from '../ui/LongList.svelte';
  import Losses from '../ui/Losses.svelte';
  import RecordControls from '../ui/RecordControls.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import MarkList from './MarkList.svelte';

  let axis: Axis = $state('attributes');
  let sought = $state('');
  const isOpen = $derived(!workspace.analysis.finished);
  // By the alphabet: a list in the order found would invite marking its ends, which checks nothing.
  const lines = $derived(
    rememberedSelection(workspace.project)[axis].toSorted((a, b) => workspace.words.compare(a.label, b.label)),
  );
  const found = $derived(lines.filter(({ label }) => label.toLowerCase().includes(sought.trim().toLowerCase())));

  function analyze(): void {
    workspace.view = 'stages';
    act('analyze');
  }
</script>

<p>{t('hints-about', { fewest: FEWEST_PIECES })}</p>
<div class="halves">
  {#if isOpen}
    <div class="stack">
      <div class="row wrap">
        <Tabs
          label={t('hints-side')}
          tabs={{
            attributes: t('items-heading', { side: 'attributes' }),
            objects: t('items-heading', { side: 'objects' }),
          }}
          bind:current={axis}
        />
        <input
          class="grow"
          type="search"
          aria-label={t('hints-find-label')}
          placeholder={t('hints-find')}
          bind:value={sought}
        />
      </div>
      <LongList label={t('hints-labels')} headings={[t('hints-label'), t('hints-known-to-be')]} items={found}>
        {#snippet cells({ id, label })}
          <td class="label">{label}</td>
          <td><EndButtons ids={[id]} {label} /></td>
        {/snippet}
      </LongList>
    </div>
  {/if}
  <div class="stack">
    <div class="row">
      <h3 class="grow">{t('hints-marked')}</h3>
      {#if isOpen}<button class="primary" disabled={job.running} onclick={analyze}>{t('hints-analyze')}</button>{/if}
    </div>
    <RecordControls><MarkList /></RecordControls>
    <Losses about={({ code }) => code === 'marks'} />
  </div>
</div>

<style>
  .halves {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 24px;
  }
  .halves > div {
    min-width: 0;
  }
  input {
    min-width: 90px;
  }
  td {
    vertical-align: middle;
  }
  .label {
    overflow-wrap: anywhere;
  }
</style>
