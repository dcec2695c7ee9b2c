<script lang="ts">
  import { nameStrand } from '../../core/edits/analyses/annotate';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import type { Strand } from '../../core/interpretation/strands';
  import { describeMatch, describeOrigin, fieldMatches } from '../../core/interpretation/words/strand-fields';
  import { cleanLabel } from '../../core/model/records/cell-text';
  import { say, t, workspace } from '../state/workspace.svelte';
  import TextField from '../ui/TextField.svelte';
  import MarksTable from './MarksTable.svelte';
  import MemberList from './MemberList.svelte';

  const { result, strand }: { result: Interpretation; strand: Strand } = $props();

  const origin = $derived(say(describeOrigin(workspace.project, result, strand)));
  const matches = $derived(fieldMatches(workspace.project, result, strand));
  const objectsAt = (rows: Iterable<number>): Interpretation['objects'] =>
    Array.from(rows, (row) => result.objects[row]);
</script>

<h2 class="row">
  <span class="swatch" style:background={strand.colour}></span>{t('inspector-strand', { name: strand.name })}
</h2>
{#if !workspace.analysis.finished}
  <TextField
    label={t('inspector-strand-name')}
    value={strand.name}
    onchange={(name) => workspace.edit((project) => nameStrand(project, strand, cleanLabel(name)))}
  />
{/if}

<div class="stack">
  <h3>{t('inspector-strand-compared')}</h3>
  <ul class="stack" aria-label={t('inspector-strand-fields')}>
    {#if origin}<li>{t('inspector-sentence', { statement: origin })}</li>{/if}
    {#each matches as match (match.field)}<li>{t('inspector-sentence', { statement: describeMatch(match) })}</li>{/each}
    {#if !origin && matches.length === 0}
      <li class="muted">{t('inspector-strand-no-field')}</li>
    {/if}
  </ul>
</div>

<MarksTable label={t('inspector-strand-marks')} marks={strand.own} attributes={result.attributes} shareOf="objects" />
<MemberList
  heading={t('items-counted', { side: 'objects', count: strand.rows.length })}
  label={t('inspector-strand-members')}
  objects={objectsAt(strand.rows)}
/>
{#if strand.unsure.size > 0}
  <MemberList
    heading={t('inspector-unsure-count', { count: strand.unsure.size })}
    label={t('inspector-unsure')}
    objects={objectsAt(strand.unsure)}
  />
{/if}
