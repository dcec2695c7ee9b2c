<script lang="ts">
  import { directionStatement } from '../../core/interpretation/direction';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { changesByHand } from '../../core/interpretation/methods';
  import { STRUCTURE_HEADLINES, structureMeaning } from '../../core/interpretation/statements';
  import { counted, formatCount, listed } from '../../core/wording';
  import { workspace } from '../state/workspace.svelte';

  const { result }: { result: Interpretation } = $props();
  const { run, scores } = $derived(result);
</script>

<div class="stack" data-testid="verdict">
  <h2>{STRUCTURE_HEADLINES[run.structure]}</h2>
  <p>{structureMeaning(run)}</p>
  {#if result.strands.length > 0}
    <p>
      The objects fall into {result.strands.length} strands with attributes of their own, as sexes or regions do. The order
      is one sequence across them. Click a strand to see what marks it, and to name it.
    </p>
  {/if}
  <p>{directionStatement(workspace.project, result)}</p>
  {#if run.edited}<p>Changed by hand: {listed(changesByHand(run))}.</p>{/if}
  {#if run.setAside.objects.length + run.setAside.attributes.length > 0}
    <p>
      {counted(run.setAside.objects.length, 'object')} and {counted(run.setAside.attributes.length, 'attribute')} were set
      aside. The Table view says why.
    </p>
  {/if}
</div>
<table class="list" aria-label="Scores">
  <tbody>
    <tr title="Embedded zeros">
      <td>Gaps inside the types’ runs</td><td class="number" data-testid="gaps">{formatCount(scores.embeddedZeros)}</td>
    </tr>
    <tr title="Misplaced cells: those that hold the rarer value of their block">
      <td>Cells at odds with their block</td><td class="number">{formatCount(scores.misplacedCells)}</td>
    </tr>
  </tbody>
</table>
<p class="muted small">
  Lower scores are tidier; watch them as you move things by hand. Click a stage, a label or a kernel cell to see its
  evidence. “Show labels” zooms in. Drag labels to move them, and the edges of the coloured bands to move a boundary.
</p>
