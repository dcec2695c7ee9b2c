<script lang="ts">
  import { layOutChart } from '../../core/chart/layout';
  import NoResult from '../shell/NoResult.svelte';
  import { answer, bridge } from '../state/bridge';
  import { messages } from '../state/messages.svelte';
  import { workspace } from '../state/workspace.svelte';
  import Centre from '../ui/Centre.svelte';
  import SceneView from './SceneView.svelte';

  const { project, result, type } = $derived(workspace);

  async function exportSvg(): Promise<void> {
    const exported = await answer(bridge.exportFile('svg'));
    if (exported) messages.show('done', `Exported ${exported.fileName}.`);
  }
</script>

{#if result}
  <Centre>
    <div class="toolbar"><button onclick={() => messages.attempt(exportSvg)}>Export SVG…</button></div>
    <div class="desk">
      <SceneView scene={layOutChart({ project, result, type, options: project.chart })} scale={1.33} />
    </div>
  </Centre>
{:else}
  <NoResult what="The chart" />
{/if}

<style>
  .desk {
    overflow: auto;
  }
</style>
