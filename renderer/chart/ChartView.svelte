<script lang="ts">
  import NoResult from '../result/NoResult.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import Centre from '../ui/Centre.svelte';
  import Side from '../ui/Side.svelte';
  import AnnotationPanel from './AnnotationPanel.svelte';
  import ExportPanel from './ExportPanel.svelte';
  import FigureList from './FigureList.svelte';
  import OptionsPanel from './OptionsPanel.svelte';
  import Preview from './Preview.svelte';

  const input = $derived(workspace.chartInput && { ...workspace.chartInput, words: workspace.outputWords });
</script>

{#if input}
  <div><Side label={t('chart-options')}><FigureList /><OptionsPanel {input} /></Side></div>
  <Centre><Preview {input} /></Centre>
  <Side label={t('chart-export-side')} right>
    <ExportPanel result={input.result} />
    <AnnotationPanel result={input.result} />
  </Side>
{:else}
  <NoResult />
{/if}

<style>
  div {
    display: contents;
  }
  /* The names of the figures need more room than a side has elsewhere. */
  div > :global(section) {
    min-width: 270px;
  }
</style>
