<script lang="ts">
  import type { Concordance } from '../../core/interpretation/concordance/concordance';
  import { strengthMeaning } from '../../core/interpretation/concordance/summary';
  import { fixed, listed } from '../../core/language/message';
  import { say, t } from '../state/workspace.svelte';
  import CrossTable from './CrossTable.svelte';

  /** Every stage of one result against every stage of the other. */
  const { concordance }: { concordance: Concordance } = $props();

  const { sides, basis, strengths, links } = $derived(concordance);
  const [down, across] = $derived(sides.map(({ result }) => result.stages));
  const isLink = (row: number, column: number): boolean =>
    links.some(({ stages }) => stages[0] === row && stages[1] === column);
  const figure = (strength: number): string => say(basis === 'objects' ? strength || '·' : fixed(strength, 2));
</script>

<div class="stack grow">
  <h3>{say(strengthMeaning(concordance))}</h3>
  <CrossTable
    label={t('analyses-crossing')}
    headings={sides.map(({ name }) => say(name))}
    stages={down}
    columns={across.map(({ name }) => name)}
    corresponds={isLink}
  >
    {#snippet cell(row, column)}{figure(strengths[row][column])}{/snippet}
  </CrossTable>
  {#if links.length > 0}<p class="muted small">{t('analyses-crossing-key')}</p>{/if}
  {#if basis === 'attributes'}
    <ul class="stack small" aria-label={t('analyses-links')}>
      {#each links as { stages: [row, column], attributes } (`${row} ${column}`)}
        <li>
          <b>{t('analyses-link', { first: down[row].name, second: across[column].name })}</b>
          {say(listed(attributes, 4))}
        </li>
      {/each}
    </ul>
  {/if}
</div>

<style>
  .grow {
    align-items: flex-start;
    min-width: 240px;
    overflow-x: auto;
  }
</style>
