<script lang="ts">
  import { nameStrand } from '../../core/edits/analyses/annotate';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import type { Strand } from '../../core/interpretation/strands';
  import { describeMatch, describeOrigin, fieldMatches } from '../../core/interpretation/words/strand-fields';
  import { cleanLabel } from '../../core/model/records/cell-text';
  import { counted } from '../../core/wording';
  import { say, workspace } from '../state/workspace.svelte';
  import TextField from '../ui/TextField.svelte';
  import MarksTable from './MarksTable.svelte';
  import MemberList from './MemberList.svelte';

  const { result, strand }: { result: Interpretation; strand: Strand } = $props();

  const origin = $derived(describeOrigin(workspace.project, result, strand));
  const matches = $derived(fieldMatches(workspace.project, result, strand));
  const objectsAt = (rows: Iterable<number>): Interpretation['objects'] =>
    Array.from(rows, (row) => result.objects[row]);
</script>

<h2 class="row"><span class="swatch" style:background={strand.colour}></span>Strand {strand.name}</h2>
<TextField
  label="Strand name"
  value={strand.name}
  onchange={(name) => workspace.edit((project) => nameStrand(project, strand, cleanLabel(name)))}
/>

<div class="stack">
  <h3>Compared with the fields</h3>
  <ul class="stack" aria-label="Fields of the strand">
    {#if origin}<li>{say(origin)}.</li>{/if}
    {#each matches as match (match.field)}<li>{say(describeMatch(match))}.</li>{/each}
    {#if !origin && matches.length === 0}
      <li class="muted">{say('No field goes with this strand. Its own attributes may show what it is.')}</li>
    {/if}
  </ul>
</div>

<MarksTable label="Its own attributes" marks={strand.own} attributes={result.attributes} shareOf="objects" />
<MemberList
  heading={counted(strand.rows.length, 'object')}
  label="Objects of the strand"
  objects={objectsAt(strand.rows)}
/>
{#if strand.unsure.size > 0}
  <MemberList
    heading="{strand.unsure.size} of them would suit another strand too"
    label="Unsure objects"
    objects={objectsAt(strand.unsure)}
  />
{/if}
