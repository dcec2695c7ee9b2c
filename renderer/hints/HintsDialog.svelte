<script lang="ts">
  import type { Axis } from '../../core/model/records/table';
  import { FEWEST_PIECES } from '../../core/model/results/guidance';
  import { compareLabels } from '../../core/wording';
  import { act } from '../state/actions';
  import { rememberedSelection } from '../state/consequences';
  import { job } from '../state/job.svelte';
  import { say, workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import LongList from '../ui/LongList.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import EndButtons from './EndButtons.svelte';
  import MarkList from './MarkList.svelte';

  let axis: Axis = $state('attributes');
  let sought = $state('');
  // By the alphabet: a list in the order found would invite marking its ends, which checks nothing.
  const lines = $derived(
    rememberedSelection(workspace.project)[axis].toSorted((a, b) => compareLabels(a.label, b.label)),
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

<Dialog title="Early and late" wide onclose={close}>
  <p>
    Mark only what you know from elsewhere, such as other sites or a handbook. One early and one late mark tell which
    end is older. With {FEWEST_PIECES} or more, Petrie checks that the order is time, and looks for a better one if it is
    not. Three of each is a good start.
  </p>
  <div class="halves">
    <div class="stack">
      <div class="row">
        <Tabs
          label="What to mark"
          tabs={{ attributes: say('Attributes'), objects: say('Objects') }}
          bind:current={axis}
        />
        <input class="grow" type="search" aria-label="Find a label" placeholder="Find" bind:value={sought} />
      </div>
      <LongList label="Labels to mark" headings={['Label', 'Known to be']} items={found}>
        {#snippet cells({ id, label })}
          <td class="label">{label}</td>
          <td><EndButtons ids={[id]} {label} /></td>
        {/snippet}
      </LongList>
    </div>
    <div class="stack marks">
      <h3>Marked</h3>
      <MarkList />
    </div>
  </div>
  {#snippet footer()}
    <button onclick={close}>Close</button>
    <button class="primary" disabled={job.running} onclick={analyze}>Analyze with these</button>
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
    min-width: 0;
  }
  td {
    vertical-align: middle;
  }
  .label {
    overflow-wrap: anywhere;
  }
</style>
