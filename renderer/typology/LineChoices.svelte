<script lang="ts">
  import { joined } from '../../core/language/message';
  import type { Axis, Line } from '../../core/model/records/table';
  import { say, workspace } from '../state/workspace.svelte';
  import CommandButtons from './CommandButtons.svelte';
  import { decidedAmong, grouping, takingBack } from './commands';
  import { makeupOf } from './makeup';
  import ReasonField from './ReasonField.svelte';

  /** How the analysis came by these rows or columns, and the way back. */
  const { axis, lines }: { axis: Axis; lines: Line[] } = $props();

  const ids = $derived(lines.map(({ id }) => id));
  const makeup = $derived(lines.length === 1 ? makeupOf(workspace.project, lines[0]) : []);
  const decided = $derived(decidedAmong(ids));
</script>

{#if makeup.length + decided.length > 0}
  <div class="stack" data-testid="makeup">
    {#if makeup.length > 0}<p>{say(joined(makeup))}</p>{/if}
    {#if decided.length > 0}<ReasonField subjects={decided} />{/if}
    <CommandButtons commands={[axis === 'objects' ? grouping(null) : takingBack(ids)]} />
  </div>
{/if}

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
