<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { moveBoundary, nestStages, unnestStages } from '../../core/edits/analyses/arrangement';
  import { mainStageOf, type Interpretation, type Stage } from '../../core/interpretation/interpret';
  import { t, workspace } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { editAndSelect, mergeAndSelect } from './menu';

  /** For a stage, a sub-stage or a main stage. */
  const { result, stage }: { result: Interpretation; stage: Stage } = $props();

  const [first, last] = $derived([stage.from, stage.to - 1].map((row) => result.stageOfRow[row]));
  const isMain = $derived(result.mainStages.includes(stage));
  const family = $derived(isMain ? stage : mainStageOf(result, stage));
  const next = $derived(result.stages.at(last + 1));
</script>

<div class="stack">
  <h3>{t('inspector-stage-change')}</h3>
  {#if !isMain}
    <div class="row wrap">
      <button disabled={first === 0} onclick={() => mergeAndSelect(result, first - 1)}>
        {t('inspector-merge-up')}
      </button>
      <button disabled={!next} onclick={() => mergeAndSelect(result, first)}>{t('inspector-merge-down')}</button>
    </div>
  {/if}
  {#if first > 0}
    <div class="row">
      <span class="grow">{t('inspector-boundary')}</span>
      <IconButton
        icon={ArrowUp}
        label={t('inspector-boundary-up')}
        onclick={() => workspace.edit(moveBoundary(result, first, stage.from - 1))}
      />
      <IconButton
        icon={ArrowDown}
        label={t('inspector-boundary-down')}
        onclick={() => workspace.edit(moveBoundary(result, first, stage.from + 1))}
      />
    </div>
  {/if}
  {#if next && !stage.within}
    <button onclick={() => editAndSelect(nestStages(workspace.project, result, last), stage.from, 'mainStages')}>
      {t('own-nest', { name: (mainStageOf(result, next) ?? next).name })}
    </button>
  {/if}
  {#if family}
    <button onclick={() => editAndSelect(unnestStages(result, family.id), stage.from)}>
      {t('own-unnest', { name: family.name })}
    </button>
  {/if}
</div>
