<script lang="ts">
  import type { Axis } from '../../core/model/records/table';
  import { FEWEST_PIECES } from '../../core/model/results/guidance';
  import { act } from '../state/actions';
  import { rememberedSelection } from '../state/consequences';
  import { job } from '../state/job.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import LongList from '../ui/LongList.svelte';
  import Losses from '../ui/Losses.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import EndButtons from './EndButtons.svelte';
  import MarkList from './MarkList.svelte';

  let axis: Axis = $state('attributes');
  let sought = $state('');
  // By the alphabet: a list in the order found would invite marking its ends, which checks nothing.
  const lines = $derived(
    rememberedSelection(workspace.project)[axis].toSorted((a, b) => workspace.words.compare(a.label, b.label)),
  );
  const found = $derived(lines.filter(({ label }) => label.toLowerCase().includes(sought.trim().toLowerCase())));

  function close(): void {
    workspace.dialog = null;
  }

  function analyze(): void {
    close();
    act('analyze');
  }
</script>

<Dialog title={t('hints-title')} wide onclose={close}>
  <p>
    {t('hints-about', { fewest: FEWEST_PIECES })}
  </p>
  <div class="halves">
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
    <div class="stack marks">
      <h3>{t('hints-marked')}</h3>
      <MarkList />
      <Losses about={({ code }) => code === 'marks'} />
    </div>
  </div>
  {#snippet footer()}
    <button onclick={close}>{t('close')}</button>
    <button class="primary" disabled={job.running} onclick={analyze}>{t('hints-analyze')}</button>
  {/snippet}
</Dialog>

<style>
  .halves {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 24px;
    height: 385px;
  }
  .halves > div {
    min-width: 0;
  }
  .marks {
    padding-top: 8px;
    overflow: auto;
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
