<script lang="ts">
  import { nameStrand } from '../../core/edits/analyses/annotate';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { describeMatch, fieldMatches } from '../../core/interpretation/words/strand-fields';
  import { listed } from '../../core/language/message';
  import type { Id } from '../../core/model/records/table';
  import { selection } from '../state/selection.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import ClassCard from './ClassCard.svelte';

  const { result }: { result: Interpretation } = $props();
  let renaming: Id | null = $state(null);
</script>

<div class="stack">
  <h3 title={t('stages-strands-about')}>
    {t('stages-strands', { count: result.strands.length })}
  </h3>
  <ul class="stack" aria-label={t('stages-strand-list')}>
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
          marks={say(listed(own, 3)) || t('stages-strand-unmarked')}
          {selected}
          bind:renaming={() => renaming === strand.id, (is) => (renaming = is ? strand.id : null)}
          onselect={(is) => selection.set(is ? { strand: strand.id } : {})}
          onrename={workspace.analysis.finished
            ? undefined
            : (name) => workspace.edit((project) => nameStrand(project, strand, name))}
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
