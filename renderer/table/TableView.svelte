<script lang="ts">
  import FindListView from '../records/FindListView.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import Decisions from '../typology/Decisions.svelte';
  import Side from '../ui/Side.svelte';
  import FieldList from './FieldList.svelte';
  import FilterPanel from './FilterPanel.svelte';
  import TableSheet from './TableSheet.svelte';

  const list = $derived(workspace.project.findList);
</script>

<Side label={t('table-options')}>
  <FilterPanel />
  <Decisions />
  <FieldList />
</Side>

{#if list && workspace.tableTab === 'list'}
  <FindListView {list} />
{:else}
  <TableSheet />
{/if}
