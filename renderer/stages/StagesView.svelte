<script lang="ts">
  import NoResult from '../result/NoResult.svelte';
  import { workspace } from '../state/workspace.svelte';
  import ResultView from './ResultView.svelte';
</script>

{#if workspace.result}
  <ResultView result={workspace.result} />
{:else}
  <NoResult />
{/if}
