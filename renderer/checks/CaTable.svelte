<script lang="ts">
  import type { ChartInput } from '../../core/chart/drawing';
  import { caFigures } from '../../core/interpretation/evidence/ca-figures';
  import { CA_TERMS, caAbout, caColumns, inShownOrder } from '../../core/interpretation/evidence/ca-tables';
  import { fixed } from '../../core/language/message';
  import type { Axis } from '../../core/model/records/table';
  import { selectedIds } from '../plots/picking';
  import { selection } from '../state/selection.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Tabs from '../ui/Tabs.svelte';

  /** The figures of each point on the two axes that the plot shows. */
  const { input }: { input: ChartInput } = $props();

  const AT_A_TIME = 300;
  const BY_LABEL = -1;
  let side: Axis = $state('objects');
  let shown = $state(AT_A_TIME);
  /** Without one, the rows are in the result's order. */
  let sorting: { column: number; sign: number } | null = $state(null);

  const { project, result, options } = $derived(input);
  const figures = $derived(caFigures(project, result));
  const columns = $derived(caColumns(result, options.flip, options.axes));
  const lit = $derived(selectedIds(result));
  const points = $derived.by(() => {
    const all = figures ? inShownOrder(result, figures, side) : [];
    if (!sorting) return all;
    const { sign, column } = sorting;
    const of = columns[column]?.of;
    return all.sort((a, b) => sign * (of ? of(a) - of(b) : workspace.words.compare(a.label, b.label)));
  });

  /** Numbers begin with the largest. A third click ends the sorting. */
  function sortBy(column: number): void {
    const first = column === BY_LABEL ? 1 : -1;
    if (sorting?.column !== column) sorting = { column, sign: first };
    else sorting = sorting.sign === first ? { column, sign: -first } : null;
  }
</script>

{#snippet heading(column: number, name: string, title?: string, axis?: number)}
  {@const sign = sorting?.column === column ? sorting.sign : 0}
  <th aria-sort={sign === 0 ? undefined : sign > 0 ? 'ascending' : 'descending'}>
    <button class="quiet" {title} onclick={() => sortBy(column)}>
      {#if axis}<span class="muted axis">{t('sheet-axis', { number: axis })}</span><br />{/if}
      {name}<span aria-hidden="true">{['↓', '', '↑'][sign + 1]}</span>
    </button>
  </th>
{/snippet}

<div class="panel small">
  {#if figures}
    <Tabs
      label={t('ca-table')}
      tabs={{
        objects: t('items-heading', { side: 'objects' }),
        attributes: t('items-heading', { side: 'attributes' }),
      }}
      bind:current={side}
    />
    <div class="scroll">
      <table class="list" aria-label={t('ca-table')}>
        <thead>
          <tr>
            {@render heading(BY_LABEL, t('item-heading', { side }))}
            {#each columns as { term, axis }, column (column)}
              {@render heading(column, t(`ca-${term}`), t(`ca-${term}-means`), axis)}
            {/each}
          </tr>
        </thead>
        <tbody>
          {#each points.slice(0, shown) as point (point.id)}
            <!-- The keyboard reaches a row by its button, whose click comes here. -->
            <tr class:lit={lit.has(point.id)} onclick={() => selection.pickLine(side, point.id)}>
              <td><button class="link" title={point.label}>{point.label}</button></td>
              {#each columns as { of, decimals }, column (column)}<td>{say(fixed(of(point), decimals))}</td>{/each}
            </tr>
          {/each}
        </tbody>
      </table>
      {#if points.length > shown}
        <button class="link" onclick={() => (shown += AT_A_TIME)}>
          {t('ui-show-more', { count: points.length - shown })}
        </button>
      {/if}
    </div>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
    <section class="stack" tabindex="0" aria-label={t('ca-terms')}>
      {#each CA_TERMS as term (term)}
        <p><b>{t('plot-legend-heading', { heading: t(`ca-${term}`) })}</b> {t(`ca-${term}-means`)}</p>
      {/each}
      <p class="muted">{say(caAbout(result, figures, options.flip))}</p>
    </section>
  {:else}
    <p class="muted">{t(result.run.ordination.axes.length > 0 ? 'ca-outdated' : 'plot-no-axes')}</p>
  {/if}
</div>

<style>
  .panel {
    display: flex;
    flex: none;
    flex-direction: column;
    width: min(640px, 62%);
    padding-left: 10px;
    border-left: 1px solid var(--line);
  }
  .scroll {
    flex: 1;
    overflow: auto;
  }
  section {
    flex: none;
    gap: 2px;
    max-height: 32%;
    padding: 6px 10px 6px 0;
    overflow: auto;
    border-top: 1px solid var(--line);
  }
  th {
    position: sticky;
    top: 0;
    padding: 0;
    background: var(--surface);
    vertical-align: bottom;
  }
  th button {
    display: block;
    width: 100%;
    padding: 2px 3px;
    border: 0;
    white-space: normal;
    font: inherit;
  }
  td,
  th button {
    text-align: right;
    font-variant-numeric: tabular-nums;
  }
  table td {
    padding: 1px 3px;
  }
  td:first-child,
  th:first-child button {
    text-align: left;
  }
  table td button {
    max-width: 120px;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .axis {
    white-space: nowrap;
  }
  tbody tr {
    cursor: pointer;
  }
  .lit {
    background: var(--accent-soft);
  }
</style>
