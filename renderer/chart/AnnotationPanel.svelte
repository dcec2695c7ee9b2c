<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { deleteAnnotation, putAnnotation, putNote, styleStage } from '../../core/edits/analyses/annotate';
  import type { Edit } from '../../core/edits/edit';
  import { anchorIn, describeAnchor, describeAnnotation } from '../../core/interpretation/anchors';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { linesApart, withPlaced } from '../../core/interpretation/narrowing/with-placed';
  import { ownAnnotations } from '../../core/model/project';
  import { anchorLabel, type Annotation } from '../../core/model/results/annotations';
  import { selectedAnchor } from '../annotations/anchor';
  import Annotate from '../annotations/Annotate.svelte';
  import StageNaming from '../annotations/StageNaming.svelte';
  import { selection } from '../state/selection.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';

  const { result }: { result: Interpretation } = $props();

  const { project } = $derived(workspace);
  /** The lines that are set apart take notes and highlights too. */
  const shown = $derived(withPlaced(project, result, linesApart(project, result, workspace.analysis.chart.placed)));
  const selected = $derived(selectedAnchor(shown));
  const listed = $derived(
    ownAnnotations(project).map((annotation) => ({ annotation, anchor: anchorIn(shown, annotation) })),
  );

  /** The edit that gives a detached annotation the selection as its anchor, if it can have it. */
  function reattachment(annotation: Annotation): Edit | null {
    if (selected && annotation.kind === 'note') return putNote(project, selected, annotation.text, annotation.id);
    if (!selected?.stage || annotation.kind !== 'stage') return null;
    const { name, colour, dates } = annotation;
    const { label, commands } = styleStage(project, selected.stage, { name, colour, dates });
    return { label, commands: [...commands, ...deleteAnnotation(annotation).commands] };
  }
</script>

<div class="stack">
  <h3>{t('chart-annotate')}</h3>
  {#if selected}
    <b class="clip">{say(describeAnchor(project, selected))}</b>
    {#if selected.stage}<StageNaming {result} stage={selected.stage} />{/if}
  {:else}
    <p class="muted small">{t('chart-annotate-how')}</p>
  {/if}
</div>
<Annotate result={shown} />

{#if listed.length > 0}
  <ul class="stack small" aria-label={t('chart-annotations')}>
    {#each listed as { annotation, anchor } (annotation.id)}
      <li class:notice={!anchor}>
        <div class="row">
          {#if anchor}
            <span class="grow">
              <button
                class="link"
                onclick={() =>
                  selection.set({ ...anchor, stage: anchor.stage?.id ?? null, strand: anchor.strand?.id ?? null })}
              >
                {say(describeAnchor(project, anchor))}
              </button>
            </span>
          {:else}
            <span class="grow">
              {t('chart-annotation-detached', { anchor: anchorLabel(annotation) })}
            </span>
          {/if}
          <IconButton
            icon={Trash}
            label={t('chart-delete-annotation', { anchor: anchorLabel(annotation) })}
            onclick={() => workspace.edit(deleteAnnotation(annotation))}
          />
        </div>
        {#if annotation.kind === 'note'}
          <input
            type="text"
            aria-label={t('chart-note-on', { anchor: anchorLabel(annotation) })}
            value={annotation.text}
            onchange={(event) =>
              workspace.edit(putAnnotation(project, { ...annotation, text: event.currentTarget.value }))}
          />
        {:else}
          <span class="row">
            {#if annotation.kind !== 'strand' && annotation.colour}<span
                class="swatch"
                style:background={annotation.colour}
              ></span>{/if}{say(describeAnnotation(annotation))}
          </span>
        {/if}
        {#if !anchor && reattachment(annotation)}
          {@const edit = reattachment(annotation)}
          <button class="link" onclick={() => edit && workspace.edit(edit)}>{t('chart-attach')}</button>
        {/if}
      </li>
    {/each}
  </ul>
{/if}

<style>
  input {
    width: 100%;
  }
</style>
