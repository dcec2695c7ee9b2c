<script lang="ts">
  import { changeAnalysis } from '../../core/edits/analyses/analysis';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import type { PlacedAttribute, PlacedObject } from '../../core/interpretation/placing/placed';
  import type { Position } from '../../core/interpretation/placing/position';
  import { chancesText, placingRemarks, placingText } from '../../core/interpretation/placing/words';
  import { joined, message, type Phrase } from '../../core/language/message';
  import { PLACED_SHOWN, type ChartOptions } from '../../core/model/choices/chart-options';
  import type { Axis, Line } from '../../core/model/records/table';
  import { selection } from '../state/selection.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Choice from '../ui/Choice.svelte';
  import ItemLink from '../ui/ItemLink.svelte';
  import LongList from '../ui/LongList.svelte';
  import ChanceBar from './ChanceBar.svelte';
  import { attributesBeside, isDoubtful, objectsBeside, objectsSince, spanWords, whyText } from './placed';

  const { result }: { result: Interpretation } = $props();

  interface Entry {
    line: Line;
    words: Phrase;
    position: Position | null;
    remarks: Phrase[];
  }
  type Placed = PlacedObject | PlacedAttribute;

  /** Those that the user has asked about come before those that a filter has set aside. */
  function wantedFirst(all: Placed[]): Placed[] {
    const isWanted = ({ why }: Placed): number => Number(why === 'passive' || why === 'new');
    return all.toSorted((a, b) => isWanted(b) - isWanted(a));
  }

  const objects = $derived(wantedFirst([...objectsSince(result), ...objectsBeside(result)]));
  const attributes = $derived(wantedFirst(attributesBeside(result)));

  function entryOf(placed: Placed): Entry {
    if ('attribute' in placed) {
      const remarks = placed.span ? [message('placed-holders', { count: placed.holders })] : [];
      return { line: placed.attribute, words: spanWords(result, placed), position: placed.span, remarks };
    }
    const { object, placing } = placed;
    const [position, remarks] = [placing?.fits ? placing : null, placing ? placingRemarks(placing) : []];
    return { line: object, words: placingText(result, placing), position, remarks };
  }

  function show(placed: ChartOptions['placed']): void {
    const chart = { ...workspace.analysis.chart, placed };
    workspace.edit((project) => changeAnalysis(project, { chart }, message('placed-view-edit-shown')));
  }
</script>

{#snippet list(side: Axis, items: Placed[])}
  {#if items.length > 0}
    <LongList
      label={t('placed-list', { side })}
      headings={[
        t('item-heading', { side }),
        t('placed-why'),
        t('item-heading', { side: 'stages' }),
        t(side === 'objects' ? 'placed-chance' : 'placed-share'),
        t('placed-places'),
        t('placed-remarks'),
      ]}
      {items}
    >
      {#snippet cells(placed)}
        {@const { line, words, position, remarks } = entryOf(placed)}
        <td class:selected={selection.current[side].length === 1 && selection.current[side][0] === line.id}>
          <ItemLink axis={side} id={line.id} label={line.label} />
        </td>
        <td class="muted">{say(whyText(placed))}</td>
        <td class="words" class:warning={!position}>{say(words)}</td>
        <td class="chances">
          {#if position}
            <ChanceBar stages={result.stages} chances={position.chances} />
            {say(chancesText(result, position, 3))}
          {/if}
        </td>
        <td class="ranks">{position ? t('from-to', { from: position.rank[0], to: position.rank[2] }) : ''}</td>
        <td class="muted">{say(joined(remarks))}</td>
      {/snippet}
    </LongList>
  {/if}
{/snippet}

<div class="stack small placed">
  <div class="row wrap">
    <Choice
      label={t('placed-view-shown')}
      title={t('placed-about')}
      value={workspace.analysis.chart.placed}
      options={PLACED_SHOWN.map((shown) => [shown, t(`placed-view-shown-${shown}`)] as const)}
      onchange={show}
    />
    <span class="grow"></span>
    <button class="link" onclick={() => (workspace.dialog = 'newFinds')}>{t('placed-view-new-finds')}</button>
  </div>
  {#if isDoubtful(result)}<p class="notice">{t('placed-doubtful')}</p>{/if}
  {@render list('objects', objects)}
  {@render list('attributes', attributes)}
</div>

<style>
  .placed :global(.field) {
    flex-direction: row;
    align-items: center;
    gap: 6px;
  }
  /* The panel around it scrolls. */
  .placed :global(.scroll) {
    max-height: none;
  }
  .selected {
    background: var(--accent-soft);
  }
  .warning {
    color: var(--warning);
  }
  .words,
  .chances {
    width: 21%;
  }
  .ranks {
    white-space: nowrap;
  }
</style>
