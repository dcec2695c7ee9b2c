<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Copy from '@lucide/svelte/icons/copy';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { tick } from 'svelte';
  import { figureName, figureNumber } from '../../core/chart/figure-names';
  import { CHART_NAMES } from '../../core/chart/layout';
  import {
    addFigure,
    chooseFigure,
    duplicateFigure,
    moveFigure,
    removeFigure,
  } from '../../core/edits/analyses/figures';
  import type { Edit } from '../../core/edits/edit';
  import { figuresOf } from '../../core/model/choices/analysis';
  import { CHART_KINDS } from '../../core/model/choices/chart-options';
  import type { Project } from '../../core/model/project';
  import { say, t, workspace } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Menu from '../ui/Menu.svelte';

  const figures = $derived(figuresOf(workspace.analysis));
  const { figurePlace } = $derived(workspace.analysis);
  let list: HTMLElement;

  /** The button that was pressed may be disabled or gone afterwards. */
  async function edit(change: (project: Project) => Edit): Promise<void> {
    workspace.edit(change);
    await tick();
    const chosen = list.querySelector<HTMLElement>('[aria-pressed=true]');
    if (document.activeElement?.matches('body, :disabled')) chosen?.focus();
    chosen?.scrollIntoView({ block: 'nearest' });
  }

  /** A look at another figure must not cost what could be redone. */
  function choose(place: number): void {
    const { redoable } = workspace;
    if (place !== figurePlace && workspace.edit((project) => chooseFigure(project, place)))
      workspace.redoable = redoable;
  }

  function move(step: number): Promise<void> {
    return edit((project) => moveFigure(project, figurePlace + step));
  }
</script>

<div class="stack">
  <ol aria-label={t('figures-list')} bind:this={list}>
    {#each figures as figure, place (place)}
      <li>
        <button class="quiet" aria-pressed={place === figurePlace} onclick={() => choose(place)}>
          <b>{say(figureNumber(place))}</b>
          <span>{say(figureName(figure))}</span>
        </button>
      </li>
    {/each}
  </ol>
  <div class="row wrap">
    <Menu
      label={t('figures-add')}
      options={CHART_KINDS.map((kind) => [kind, say(CHART_NAMES[kind])] as const)}
      onchoose={(kind) => edit((project) => addFigure(project, { kind }))}
    />
    <div class="row tools">
      {#if figures.length > 1}
        <IconButton icon={ArrowUp} label={t('figures-move-up')} disabled={figurePlace === 0} onclick={() => move(-1)} />
        <IconButton
          icon={ArrowDown}
          label={t('figures-move-down')}
          disabled={figurePlace === figures.length - 1}
          onclick={() => move(1)}
        />
        <IconButton icon={Trash} label={t('figures-remove')} onclick={() => edit(removeFigure)} />
      {/if}
      <IconButton icon={Copy} label={t('figures-duplicate')} onclick={() => edit(duplicateFigure)} />
    </div>
  </div>
</div>

<style>
  .wrap {
    gap: 2px;
  }
  .wrap :global(select) {
    flex: 1 1 140px;
  }
  .tools {
    gap: 0;
    margin-left: auto;
  }
  ol {
    max-height: 28vh;
    overflow-y: auto;
  }
  li button {
    align-items: baseline;
    justify-content: flex-start;
    width: 100%;
    font-size: 12px;
    outline-offset: -2px;
  }
  li span {
    text-align: left;
    white-space: normal;
    overflow-wrap: anywhere;
  }
</style>
