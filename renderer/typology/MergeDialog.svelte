<script lang="ts">
  import { mergeAttributes, proposedName } from '../../core/edits/choices/typology';
  import type { Id } from '../../core/model/records/table';
  import { selection } from '../state/selection.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import TickList from '../ui/TickList.svelte';
  import ChoiceForm from './ChoiceForm.svelte';
  import { labelOf, quotedLabels } from './labels';
  import NameField from './NameField.svelte';

  /** For a single one, the others are asked for. */
  const { attributes }: { attributes: Id[] } = $props();

  const { project, analysis } = $derived(workspace);
  let ticked: Id[] = $state.raw([]);
  let typed: string | null = $state(null);
  const others = $derived(
    project.attributes.flatMap(({ id, label, category }) =>
      id === attributes[0] ? [] : { id, label, keywords: [category] },
    ),
  );
  const ids = $derived([...attributes, ...ticked]);
  const leftOut = $derived(ids.filter((id) => analysis.excluded.includes(id)));

  function merge(reason: string): boolean {
    const isMade = workspace.edit((current) => mergeAttributes(current, ids, typed ?? undefined, reason));
    const made = analysis.choices.merges.at(-1);
    if (isMade && made) selection.pickLine('attributes', made.id);
    return isMade;
  }
</script>

<ChoiceForm title={t('typology-merge-title')} action={t('typology-merge')} isReady={ids.length > 1} onapply={merge}>
  {#if attributes.length === 1}
    <p>{t('typology-merge-choose', { label: labelOf(project, attributes[0]) })}</p>
    <div class="stack others">
      <TickList
        entries={others}
        isTicked={(id) => ticked.includes(id)}
        ontick={(id, is) => (ticked = is ? [...ticked, id] : ticked.filter((other) => other !== id))}
      />
    </div>
  {/if}
  <p class:two-lines={attributes.length === 1}>
    {#if ids.length > 1}{t('typology-merge-about', { labels: quotedLabels(project, ids) })}{/if}
  </p>
  {#if leftOut.length > 0}
    <p class="notice small">{t('typology-merge-left-out', { labels: quotedLabels(project, leftOut) })}</p>
  {/if}
  <NameField bind:typed proposed={proposedName(project, ids)} />
</ChoiceForm>

<style>
  .others {
    height: 236px;
  }
  /* Or the list would move under the pointer at the first tick. */
  .two-lines {
    min-height: 2lh;
  }
</style>
