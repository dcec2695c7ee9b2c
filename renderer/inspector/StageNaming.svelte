<script lang="ts">
  import { styleStage } from '../../core/edits/annotate';
  import type { Stage } from '../../core/interpretation/interpret';
  import { cleanLabel } from '../../core/model/cell-text';
  import { workspace } from '../state/workspace.svelte';
  import TextField from '../ui/TextField.svelte';

  const { stage }: { stage: Stage } = $props();

  function change(changes: Parameters<typeof styleStage>[2]): void {
    workspace.edit((project) => styleStage(project, stage, changes));
  }
</script>

<div class="row">
  <div class="grow">
    <TextField label="Stage name" value={stage.name} onchange={(name) => change({ name: cleanLabel(name) })} />
  </div>
  <input
    type="color"
    aria-label="Stage colour"
    value={stage.colour}
    onchange={(event) => change({ colour: event.currentTarget.value })}
  />
</div>
<TextField
  label="Date range"
  placeholder="Such as 450–380 BC"
  value={stage.dates}
  onchange={(dates) => change({ dates: cleanLabel(dates) })}
/>

<style>
  .row {
    align-items: flex-end;
  }
</style>
