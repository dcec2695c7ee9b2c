<script lang="ts">
  import { nameStrand } from '../../core/edits/analyses/annotate';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { describeMatch, fieldMatches } from '../../core/interpretation/words/strand-fields';
  import type { Id } from '../../core/model/records/table';
  import { counted, listed } from '../../core/wording';
  import { selection } from '../state/selection.svelte';
  import { say, workspace } from '../state/workspace.svelte';
  import ClassCard from './ClassCard.svelte';

  const { result }: { result: Interpretation } = $props();
  let renaming: Id | null = $state(null);
</script>

<div class="stack">
  <h3
    title={say(
      'Kinds of objects with attributes of their own, such as women and men, that run through time side by side',
    )}
  >
    {counted(result.strands.length, 'strand')}, side by side
  </h3>
  <ul class="stack" aria-label="Strand list">
    {#each result.strands as strand (strand.id)}
      {@const selected = selection.current.strand === strand.id}
      {@const [match] = fieldMatches(workspace.project, result, strand)}
      {@const own = strand.own.map(({ column }) => result.attributes[column].label)}
      <li>
        <ClassCard
          name={strand.name}
          colour={strand.colour}
          objects={strand.rows.length}
          detail={match ? say(describeMatch(match)) : ''}
          marks={listed(own, 3) || say('No attribute of its own')}
          {selected}
          bind:renaming={() => renaming === strand.id, (is) => (renaming = is ? strand.id : null)}
          onselect={(is) => selection.set(is ? { strand: strand.id } : {})}
          onrename={(name) => workspace.edit((project) => nameStrand(project, strand, name))}
        />
      </li>
    {/each}
  </ul>
</div>

<style>
  ul {
    gap: 6px;
  }
</style>
