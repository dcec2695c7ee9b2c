<script lang="ts">
  import NoResult from '../shell/NoResult.svelte';
  import { workspace } from '../state/workspace.svelte';
  import ResultView from './ResultView.svelte';
</script>

{#if workspace.result}
  <ResultView result={workspace.result} />
{:else}
  <NoResult what="The order and its stages" />
{/if}
