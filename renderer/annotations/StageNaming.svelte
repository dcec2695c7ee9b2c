<script lang="ts">
  import { colourStage, nameStage, styleStage } from '../../core/edits/analyses/annotate';
  import type { Interpretation, Stage } from '../../core/interpretation/interpret';
  import { cleanLabel } from '../../core/model/records/cell-text';
  import { workspace } from '../state/workspace.svelte';
  import TextField from '../ui/TextField.svelte';

  const { result, stage }: { result: Interpretation; stage: Stage } = $props();

  function recolour({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    if (!workspace.edit((project) => colourStage(project, result, stage, currentTarget.value)))
      currentTarget.value = stage.colour;
  }
</script>

<div class="row">
  <div class="grow">
    <TextField
      label="Stage name"
      value={stage.name}
      onchange={(name) => workspace.edit((project) => nameStage(project, result, stage, cleanLabel(name)))}
    />
  </div>
  <input type="color" aria-label="Stage colour" value={stage.colour} onchange={recolour} />
</div>
<TextField
  label="Date range"
  placeholder="Such as 450–380 BC"
  value={stage.dates}
  onchange={(dates) => workspace.edit((project) => styleStage(project, stage, { dates: cleanLabel(dates) }))}
/>

<style>
  .row {
    align-items: flex-end;
  }
</style>
