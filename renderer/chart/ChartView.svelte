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
  <Side label={t('chart-options')}><FigureList /><OptionsPanel {input} /></Side>
  <Centre><Preview {input} /></Centre>
  <Side label={t('chart-export-side')} right>
    <ExportPanel result={input.result} />
    <AnnotationPanel result={input.result} />
  </Side>
{:else}
  <NoResult />
{/if}
