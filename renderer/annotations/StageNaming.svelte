<script lang="ts">
  import { colourStage, nameStage, styleStage } from '../../core/edits/analyses/annotate';
  import type { Interpretation, Stage } from '../../core/interpretation/interpret';
  import { cleanLabel } from '../../core/model/records/cell-text';
  import { t, workspace } from '../state/workspace.svelte';
  import TextField from '../ui/TextField.svelte';

  const { result, stage }: { result: Interpretation; stage: Stage } = $props();

  function recolour({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    if (!workspace.edit((project) => colourStage(project, result, stage, currentTarget.value)))
      currentTarget.value = stage.colour;
  }
</script>

{#if workspace.analysis.finished}
  {#if stage.dates}<p>{t('labelled', { label: t('annotate-dates'), text: stage.dates })}</p>{/if}
{:else}
  <div class="stack">
    <div class="row">
      <div class="grow">
        <TextField
          label={t('annotate-stage-name')}
          value={stage.name}
          onchange={(name) => workspace.edit((project) => nameStage(project, result, stage, cleanLabel(name)))}
        />
      </div>
      <input type="color" aria-label={t('annotate-stage-colour')} value={stage.colour} onchange={recolour} />
    </div>
    <TextField
      label={t('annotate-dates')}
      placeholder={t('annotate-dates-example')}
      value={stage.dates}
      onchange={(dates) => workspace.edit((project) => styleStage(project, stage, { dates: cleanLabel(dates) }))}
    />
  </div>
{/if}

<style>
  .row {
    align-items: flex-end;
  }
</style>
