<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { onMount } from 'svelte';
  import { addField, sortObjects } from '../../core/edits/records/fields';
  import { moveColumns, moveLines } from '../../core/edits/records/table';
  import { totalHeading } from '../../core/model/contents';
  import { fieldsShown } from '../../core/model/project';
  import type { Axis, Id } from '../../core/model/records/table';
  import { wholeMatrix } from '../../core/selection/selection';
  import { retallies } from '../../core/tabulation/tally';
  import { showMenu } from '../grid/context-menu';
  import { TableEditing } from '../grid/editing.svelte';
  import type { Zoom } from '../grid/geometry';
  import GridTools from '../grid/GridTools.svelte';
  import MatrixGrid from '../grid/MatrixGrid.svelte';
  import Inspector from '../inspector/Inspector.svelte';
  import TableTabs from '../records/TableTabs.svelte';
  import WordingChoices from '../settings/WordingChoices.svelte';
  import { rememberedSelection } from '../state/consequences';
  import { selection } from '../state/selection.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import Centre from '../ui/Centre.svelte';
  import Menu from '../ui/Menu.svelte';
  import Sentence from '../ui/Sentence.svelte';
  import CellEditor from './CellEditor.svelte';
  import { insertLine, tableMenu } from './menu';

  const editing = new TableEditing();
  let grid: MatrixGrid;
  let zoom: Zoom = $state(22);

  const { project, contents } = $derived(workspace);
  const matrix = $derived(wholeMatrix(project));
  const chosen = $derived(rememberedSelection(project));
  const aside = $derived([...chosen.setAside.objects, ...chosen.setAside.attributes]);
  // Rows and columns not yet filled in are no cause for striking out.
  const dimmed = $derived(new Set(aside.filter(({ reason }) => reason !== 'empty').map(({ id }) => id)));
  const passive = $derived(new Set(aside.filter(({ reason }) => reason === 'passive').map(({ id }) => id)));
  const sums = $derived(contents.kind === 'marks' ? undefined : totalHeading(contents));
  const byCounts = $derived(workspace.analysis.settings.values === 'counts');
  const ignored = $derived(project.derivation?.ignored);
  const model = $derived({
    ...project,
    fields: fieldsShown(project),
    matrix,
    sums,
    byCounts,
    dimmed,
    passive,
    ignored,
    result: null,
  });
  /** Why rows, columns and finds cannot be entered here, if they cannot. */
  const addedUp = $derived(
    retallies(workspace.analysis.choices) ? t(project.findList ? 'choose-sums-list' : 'choose-sums-table') : undefined,
  );

  onMount(() => {
    if (project.cells.size === 0) grid.focus();
  });

  /** After the selection, or else at the end; ready to be named. */
  function add(axis: Axis): void {
    const selected = new Set(selection.current[axis]);
    const last = project[axis].findLastIndex(({ id }) => selected.has(id));
    insertLine(axis, last < 0 ? project[axis].length : last + 1);
    grid.focus();
  }

  /** Ready to be named. */
  function addNamedField(): void {
    const id = project.nextId;
    if (!workspace.edit(addField(project, workspace.words))) return;
    selection.pickField(id);
    editing.begin(true);
  }

  function onmove(axis: Axis, ids: Id[], gap: number): void {
    workspace.edit(axis === 'objects' ? moveLines(project, axis, ids, gap) : moveColumns(project, ids, gap));
  }

  function inGrid(handler: (event: ClipboardEvent) => void): (event: ClipboardEvent) => void {
    return (event) => (document.activeElement?.matches('[role=grid]') ? handler(event) : undefined);
  }
</script>

<svelte:document oncopy={inGrid(editing.oncopy)} oncut={inGrid(editing.oncopy)} onpaste={inGrid(editing.onpaste)} />

<Centre>
  {#if project.findList}<TableTabs />{/if}
  <div class="toolbar">
    <button
      aria-label={t('table-add-row')}
      title={addedUp}
      disabled={addedUp !== undefined}
      onclick={() => add('objects')}
    >
      <Plus size={14} />
      {t('table-row')}
    </button>
    <button
      aria-label={t('table-add-column')}
      title={addedUp}
      disabled={addedUp !== undefined}
      onclick={() => add('attributes')}
    >
      <Plus size={14} />
      {t('table-column')}
    </button>
    <button aria-label={t('table-add-field')} onclick={addNamedField}><Plus size={14} /> {t('table-field')}</button>
    <div class="sort">
      <Menu
        label={t('table-sort')}
        title={t('table-sort-tip')}
        options={[
          ['label' as const, t('table-sort-by-label')],
          ...project.fields.map(({ id, label }) => [id, t('table-sort-by-field', { field: label })] as const),
        ]}
        onchoose={(key: Id | 'label') => workspace.edit(sortObjects(project, key, workspace.words))}
      />
    </div>
    <GridTools {model} bind:zoom pitch={() => grid.pitch()} />
  </div>
  <MatrixGrid
    label={t('table-grid')}
    {model}
    {zoom}
    bind:this={grid}
    onkey={editing.onkey}
    ondblclick={() => editing.activate()}
    onmenu={() => showMenu(tableMenu(editing), true)}
    {onmove}
  >
    {#snippet editor(box)}
      {#if editing.draft !== null}<CellEditor {editing} {box} ondone={() => grid.focus()} />{/if}
    {/snippet}
  </MatrixGrid>
</Centre>

<Inspector {editing}>
  <h2>{t('table-heading')}</h2>
  {#if !workspace.analysis.finished}<p>
      <Sentence around={(button) => t('table-next-step', { button })}><b>{t('shell-analyze')}</b></Sentence>
    </p>{/if}
  <ul class="stack muted small">
    {#if addedUp}
      <li>{addedUp}</li>
      <li>{t('choose-tip-menu')}</li>
    {:else}
      <li>{t('table-tip-mark')}</li>
      <li>{t('table-tip-type')}</li>
      <li>{t('table-tip-menu')}</li>
    {/if}
    <li>{t('table-tip-label')}</li>
    <li>{t(addedUp ? 'choose-tip-copy' : 'table-tip-excel')}</li>
    <li>{t(sums ? 'table-tip-sums' : 'table-tip-counts')}</li>
    {#if model.fields.length > 0}<li>{t('table-tip-fields')}</li>{/if}
  </ul>
  <WordingChoices />
</Inspector>

<style>
  .sort :global(select) {
    width: 110px;
  }
</style>
