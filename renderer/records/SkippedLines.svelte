<script lang="ts">
  import { codedColumn, type FindList } from '../../core/model/records/find-list';
  import type { Id } from '../../core/model/records/table';
  import { nameOfColumn } from '../../core/tabulation/losses';
  import { t, workspace } from '../state/workspace.svelte';
  import ReasonField from '../typology/ReasonField.svelte';
  import { skip, skippedIn } from './choosing';
  import { valueTally } from './column-values';
  import ColumnChoice from './ColumnChoice.svelte';
  import { listOffers, without } from './offers';
  import ValueChecks from './ValueChecks.svelte';

  const { list }: { list: FindList } = $props();

  /** Columns whose values are listed even while none is ticked. */
  let opened: Id[] = $state.raw([]);
  const { project, analysis } = $derived(workspace);
  const columns = $derived([...new Set([...analysis.choices.skipped.map(({ id }) => id), ...opened])]);

  function change(column: Id, values: string[] | null): void {
    opened = values ? columns : columns.filter((id) => id !== column);
    if (values || skippedIn(column).length > 0) skip(column, values ?? []);
  }
</script>

{#each columns as id (id)}
  {@const column = nameOfColumn(project, id)}
  <ValueChecks
    label={t('choose-skip-by', { column })}
    ending={t('choose-skip-end', { column })}
    tally={valueTally(codedColumn(list, project.findLines, id), list.decimal)}
    values={skippedIn(id)}
    onchange={(values) => change(id, values)}
  >
    {#if skippedIn(id).length > 0}<ReasonField subjects={[id]} />{/if}
  </ValueChecks>
{/each}
<ColumnChoice
  label={t('choose-skip')}
  offer={without(listOffers(project, list).skipped, columns)}
  onchange={(column) => (opened = [...columns, column])}
/>
