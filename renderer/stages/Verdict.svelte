<script lang="ts">
  import { directionStatement } from '../../core/interpretation/evidence/direction';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { shareOutsideBlocks } from '../../core/interpretation/misfits/explain';
  import { changesByHand } from '../../core/interpretation/words/methods';
  import { STRUCTURE_HEADLINES, structureMeaning } from '../../core/interpretation/words/statements';
  import { counted, formatCount, listed, percent } from '../../core/wording';
  import { say, workspace } from '../state/workspace.svelte';

  const { result }: { result: Interpretation } = $props();
  const { run, scores } = $derived(result);
  const aside = $derived([
    ...(run.setAside.objects.length > 0 ? [counted(run.setAside.objects.length, 'object')] : []),
    ...(run.setAside.attributes.length > 0 ? [counted(run.setAside.attributes.length, 'attribute')] : []),
  ]);
</script>

<div class="stack" data-testid="verdict">
  <h2>{STRUCTURE_HEADLINES[run.structure]}</h2>
  <p>{say(structureMeaning(run))}</p>
  {#if result.strands.length > 0}
    <p>
      {say(
        `The objects fall into ${result.strands.length} strands with attributes of their own, as sexes or regions do. The order is one sequence across them. Click a strand to see what marks it, and to name it.`,
      )}
    </p>
  {/if}
  <p>{say(directionStatement(workspace.project, result))}</p>
  {#if run.edited}<p>Changed by hand: {say(listed(changesByHand(run)))}.</p>{/if}
  {#if aside.length > 0}<p>{say(`Set aside: ${listed(aside)}. The Table view says why.`)}</p>{/if}
</div>
<table class="list" aria-label="Scores">
  <tbody>
    <tr title="Embedded zeros: empty cells between the first and the last find of a column">
      <td>{say('Gaps inside the attributes’ runs')}</td><td class="number" data-testid="gaps">
        {formatCount(scores.embeddedZeros)}
      </td>
    </tr>
    {#if result.stages.length > 1}
      <tr title="Their share of all {result.values.amounts ? 'counts' : 'filled cells'}">
        <td>Finds outside the coloured blocks</td>
        <td class="number" data-testid="outside">{percent(shareOutsideBlocks(result))}</td>
      </tr>
    {/if}
  </tbody>
</table>
<p class="muted small">
  Lower scores are tidier; watch them as you move things by hand. Click a stage or a label to see its evidence, and
  double-click a stage to name it. Drag a label to move it, or the edge of a coloured band to move a boundary.
</p>
