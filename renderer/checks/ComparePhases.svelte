<script lang="ts">
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { PHASE_RULE, type AgainstPhases } from '../../core/interpretation/phases';
  import { joined } from '../../core/language/message';
  import { selection } from '../state/selection.svelte';
  import { say, t } from '../state/workspace.svelte';
  import ItemLink from '../ui/ItemLink.svelte';
  import LongList from '../ui/LongList.svelte';
  import CrossTable from './CrossTable.svelte';

  /** The stages against the published phases, and the objects that disagree. */
  const { result, against }: { result: Interpretation; against: AgainstPhases } = $props();

  const { field, phases, cells, disagreeing, sentences } = $derived(against);
  const stageHeading = $derived(t('item-heading', { side: 'stages' }));
</script>

<section class="stack" aria-label={t('phases-heading')}>
  <h3>{t('phases-heading')}</h3>
  <p>{say(joined(sentences))}</p>
  {#if cells.length > 0}
    <div class="row wrap both">
      <div class="crossing">
        <CrossTable
          label={t('phases-crossing')}
          headings={[stageHeading, field.label]}
          stages={result.stages}
          columns={phases}
          corresponds={(row, column) => cells[row][column].corresponds}
        >
          {#snippet cell(row, column)}
            {@const { objects, disagreeing: odd } = cells[row][column]}
            {@const count = objects.length}
            {#if count > 0}
              <button
                class="quiet"
                class:odd={odd > 0}
                aria-label={t('phases-cell', { stage: result.stages[row].name, phase: phases[column], count })}
                onclick={() => selection.set({ objects: objects.map(({ id }) => id) })}
              >
                {say(count)}
              </button>
            {:else}·{/if}
          {/snippet}
        </CrossTable>
      </div>
      {#if disagreeing.length > 0}
        <div class="grow small">
          <LongList
            label={t('phases-list')}
            headings={[t('phases-list'), stageHeading, field.label, t('phases-expected')]}
            items={disagreeing}
          >
            {#snippet cells({ object: { id, label }, stage, phase, expected })}
              <td><ItemLink axis="objects" {id} {label} /></td>
              <td>{stage}</td>
              <td>{phase}</td>
              <td>{expected.join(', ') || '–'}</td>
            {/snippet}
          </LongList>
        </div>
      {/if}
    </div>
    <p class="muted small">{t('phases-key')}</p>
    <p class="muted small">{say(PHASE_RULE)}</p>
  {/if}
</section>

<style>
  .both {
    align-items: flex-start;
    gap: 12px 24px;
  }
  .crossing {
    max-width: 100%;
    overflow-x: auto;
  }
  .grow {
    min-width: 380px;
  }
  button {
    width: calc(100% + 12px);
    min-height: 24px;
    margin: -2px -6px;
    border-radius: 3px;
  }
  button.odd {
    border: 2px solid var(--danger);
    color: var(--danger);
    font-weight: 700;
  }
</style>
