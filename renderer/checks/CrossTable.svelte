<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Stage } from '../../core/interpretation/interpret';

  /** The stages against another division. A cell whose two correspond has its stage's colour. */
  interface Props {
    label: string;
    /** Of the rows, and of the columns. */
    headings: string[];
    stages: Stage[];
    columns: string[];
    corresponds: (row: number, column: number) => boolean;
    cell: Snippet<[row: number, column: number]>;
  }

  const { label, headings, stages, columns, corresponds, cell }: Props = $props();
</script>

<table class="small" aria-label={label}>
  <thead>
    <tr><td></td><th class="muted" colspan={columns.length}>{headings[1]}</th></tr>
    <tr>
      <th class="muted">{headings[0]}</th>
      {#each columns as name, column (column)}<th scope="col">{name}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each stages as { id, name, colour }, row (id)}
      <tr>
        <th scope="row">{name}</th>
        {#each columns.keys() as column (column)}
          {@const isLink = corresponds(row, column)}
          <td class:link={isLink} style:background={isLink ? `${colour}55` : undefined}>{@render cell(row, column)}</td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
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
