<script lang="ts">
  import type { Concordance } from '../../core/interpretation/concordance/concordance';
  import { strengthMeaning } from '../../core/interpretation/concordance/summary';
  import { fixed, listed } from '../../core/language/message';
  import { say, t } from '../state/workspace.svelte';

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
  <table class="small" aria-label={t('analyses-crossing')}>
    <thead>
      <tr><td></td><th class="muted" colspan={across.length}>{say(sides[1].name)}</th></tr>
      <tr>
        <th class="muted">{say(sides[0].name)}</th>
        {#each across as { id, name } (id)}<th scope="col">{name}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each down as { id, name, colour }, row (id)}
        <tr>
          <th scope="row">{name}</th>
          {#each strengths[row] as strength, column (column)}
            <td class:link={isLink(row, column)} style:background={isLink(row, column) ? `${colour}55` : undefined}>
              {figure(strength)}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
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
  th {
    padding: 2px 6px;
  }
  th.muted {
    font-weight: 400;
  }
  tbody th {
    text-align: right;
  }
  tbody td {
    min-width: 40px;
    padding: 2px 6px;
    border-radius: 3px;
    background: var(--canvas);
    color: var(--muted);
    text-align: center;
  }
  td.link {
    color: var(--ink);
    font-weight: 700;
  }
</style>
