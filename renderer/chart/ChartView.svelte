<script lang="ts">
  import NoResult from '../result/NoResult.svelte';
  import { workspace } from '../state/workspace.svelte';
  import Centre from '../ui/Centre.svelte';
  import Side from '../ui/Side.svelte';
  import AnnotationPanel from './AnnotationPanel.svelte';
  import ExportPanel from './ExportPanel.svelte';
  import OptionsPanel from './OptionsPanel.svelte';
  import Preview from './Preview.svelte';

  const input = $derived(workspace.chartInput);
</script>

{#if input}
  <Side label="Chart options"><OptionsPanel /></Side>
  <Centre><Preview {input} /></Centre>
  <Side label="Export and annotations" right>
    <ExportPanel result={input.result} />
    <AnnotationPanel result={input.result} />
  </Side>
{:else}
  <NoResult what="The chart" />
{/if}
