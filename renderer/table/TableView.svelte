<script lang="ts">
  import { wholeMatrix } from '../../core/selection/selection';
  import Plus from '@lucide/svelte/icons/plus';
  import { onMount } from 'svelte';
  import { addField, sortObjects } from '../../core/edits/records/fields';
  import { changeWording } from '../../core/edits/records/wording';
  import { moveColumns, moveLines } from '../../core/edits/records/table';
  import { totalHeading } from '../../core/model/contents';
  import { fieldsShown } from '../../core/model/project';
  import type { Axis, Id } from '../../core/model/records/table';
  import { showMenu } from '../grid/context-menu';
  import { TableEditing } from '../grid/editing.svelte';
  import type { Zoom } from '../grid/geometry';
  import GridTools from '../grid/GridTools.svelte';
  import MatrixGrid from '../grid/MatrixGrid.svelte';
  import Inspector from '../inspector/Inspector.svelte';
  import NounChoices from '../settings/NounChoices.svelte';
  import { rememberedSelection } from '../state/consequences';
  import { selection } from '../state/selection.svelte';
  import { say, workspace } from '../state/workspace.svelte';
  import Centre from '../ui/Centre.svelte';
  import Menu from '../ui/Menu.svelte';
  import Side from '../ui/Side.svelte';
  import CellEditor from './CellEditor.svelte';
  import FieldList from './FieldList.svelte';
  import FilterPanel from './FilterPanel.svelte';
  import { insertLine, tableMenu } from './menu';

  const editing = new TableEditing();
  let grid: MatrixGrid;
  let zoom: Zoom = $state(22);

  const { project, contents } = $derived(workspace);
  const matrix = $derived(wholeMatrix(project));
  const chosen = $derived(rememberedSelection(project));
  // Rows and columns not yet filled in are no cause for striking out.
  const dimmed = $derived(
    new Set(
      [...chosen.setAside.objects, ...chosen.setAside.attributes]
        .filter(({ reason }) => reason !== 'empty')
        .map(({ id }) => id),
    ),
  );
  const sums = $derived(contents.kind === 'marks' ? undefined : totalHeading(contents));
  const byCounts = $derived(workspace.analysis.settings.values === 'counts');
  const model = $derived({ ...project, fields: fieldsShown(project), matrix, sums, byCounts, dimmed, result: null });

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
    workspace.edit(addField);
    selection.pickField(workspace.project.fields[workspace.project.fields.length - 1].id);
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

<Side label="Table options">
  <FilterPanel />
  <FieldList />
</Side>

<Centre>
  <div class="toolbar">
    <button aria-label="Add row" onclick={() => add('objects')}><Plus size={14} /> Row</button>
    <button aria-label="Add column" onclick={() => add('attributes')}><Plus size={14} /> Column</button>
    <button aria-label="Add a field" onclick={addNamedField}><Plus size={14} /> Field</button>
    <div class="sort">
      <Menu
        label="Sort rows"
        title="Choose the same again to reverse the order"
        options={[
          ['label' as const, 'By label'],
          ...project.fields.map(({ id, label }) => [id, `By ${label}`] as const),
        ]}
        onchoose={(key: Id | 'label') => workspace.edit(sortObjects(project, key))}
      />
    </div>
    <GridTools {model} bind:zoom pitch={() => grid.pitch()} />
  </div>
  <MatrixGrid
    label="Table"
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
  <h2>The table</h2>
  <NounChoices nouns={project.nouns} onchange={(nouns) => workspace.edit(changeWording({ nouns }))} />
  <p>When the table looks right, press <b>Analyze</b>.</p>
  <ul class="stack muted small">
    <li>Double-click a cell, or press Space, to mark or clear it.</li>
    <li>Type a count, or ? for “not recorded”.</li>
    <li>Right-click to insert, merge or delete rows and columns.</li>
    <li>Click a label to describe it. Drag a selected label to move it.</li>
    <li>Copy and paste work to and from Excel.</li>
    <li>The grey numbers count the filled cells{sums ? ', and add up what they hold' : ''}.</li>
    {#if model.fields.length > 0}<li>
        {say('The tinted columns are fields. They describe the objects, and are not analyzed.')}
      </li>{/if}
  </ul>
</Inspector>

<style>
  .sort :global(select) {
    width: 110px;
  }
</style>
