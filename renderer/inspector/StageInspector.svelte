<script lang="ts">
  import type { Interpretation, Stage } from '../../core/interpretation/interpret';
  import { counted, percent } from '../../core/wording';
  import { selection } from '../state/selection.svelte';

  const { result, stage }: { result: Interpretation; stage: Stage } = $props();

  const objects = $derived(result.objects.slice(stage.from, stage.to));
  const group = $derived(result.groups[selection.current.group ?? -1]);
  const block = $derived(group && result.kernel[result.stages.indexOf(stage)][result.groups.indexOf(group)]);
</script>

<h2 class="row"><span class="swatch" style:background={stage.colour}></span>Stage {stage.name}</h2>

{#if block}
  <div class="stack" data-testid="block">
    <h3>With attribute group {group.name}</h3>
    <p>
      {block.ones} of {counted(block.cells, 'cell')} hold a find: {percent(block.density)} here, {percent(
        block.elsewhere,
      )} in the other stages.
      {block.isOne ? 'It counts as a 1 in the kernel.' : 'It counts as a 0 in the kernel.'}
    </p>
  </div>
{/if}

<div class="stack">
  <h3>Characteristic attributes</h3>
  {#if stage.characteristic.length > 0}
    <table class="list" aria-label="Characteristic attributes">
      <thead>
        <tr>
          <th>Strongest first</th>
          <th class="number" title="Share of this stage's objects that have it">Inside</th>
          <th class="number" title="Share of all other objects that have it">Outside</th>
        </tr>
      </thead>
      <tbody>
        {#each stage.characteristic as { column, inside, outside, exclusive, finds, recorded } (column)}
          <tr>
            <td>
              <button class="link" onclick={() => selection.pick(null, result.attributes[column].id)}>
                {result.attributes[column].label}
              </button>
            </td>
            <td class="number" title="{finds} of {recorded}">{percent(inside)}</td>
            <td class="number">
              {#if exclusive}<b title="Exclusive: it occurs in no other stage">only here</b>{:else}{percent(
                  outside,
                )}{/if}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {:else}
    <p class="muted">No attribute is clearly commoner here than elsewhere.</p>
  {/if}
</div>

<div class="stack">
  <h3>{counted(objects.length, 'object')}</h3>
  <ul class="row wrap objects" aria-label="Objects of the stage">
    {#each objects as object (object.id)}
      <li><button class="link" onclick={() => selection.pick(object.id, null)}>{object.label}</button></li>
    {/each}
  </ul>
</div>

<style>
  .objects {
    gap: 2px 12px;
  }
</style>
