<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import X from '@lucide/svelte/icons/x';
  import type { ChartInput } from '../../core/chart/grid';
  import { asKind, layOutChart } from '../../core/chart/layout';
  import { set } from '../../core/edits/edit';
  import { fieldTally } from '../../core/edits/fields';
  import { parseNumber } from '../../core/model/cell-text';
  import type { Dating } from '../../core/model/project';
  import type { Id } from '../../core/model/table';
  import SceneView from '../chart/SceneView.svelte';
  import { workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import ExportLink from './ExportLink.svelte';

  const { input }: { input: ChartInput | null } = $props();
  const { dating, fields, objects } = $derived(workspace.project);

  function change(next: Dating | null): void {
    workspace.edit({ label: 'Change the known dates', commands: [set({ dating: next })] });
  }

  function choose(field: Id | null): void {
    if (field === null) return change(null);
    const values = fieldTally(objects, field)
      .map(([value]) => value)
      .filter(Boolean);
    const numeric = values.filter((value) => parseNumber(value) !== undefined).length > values.length / 2;
    change({ field, sequence: numeric ? null : values, largerIsOlder: false });
  }

  function raised(sequence: string[], index: number): string[] {
    return [...sequence.slice(0, index - 1), sequence[index], sequence[index - 1], ...sequence.slice(index + 1)];
  }
</script>

{#if fields.length === 0}
  <p class="muted">The objects have no fields yet. Add one for their dates in the Table view.</p>
{:else}
  <div class="row wrap top">
    <Choice
      label="Field with known dates"
      value={dating?.field ?? null}
      options={[[null, 'None'], ...fields.map(({ id, label }) => [id, label] as const)]}
      onchange={choose}
    />
    {#if dating && !dating.sequence}
      <div class="line">
        <Check
          label="Larger numbers are older (years BC or BP)"
          checked={dating.largerIsOlder}
          onchange={(largerIsOlder) => change({ ...dating, largerIsOlder })}
        />
      </div>
    {/if}
    <span class="grow"></span>
    {#if dating && input}<ExportLink kind="dates" />{/if}
  </div>
{/if}

{#if dating}
  <div class="row plot">
    {#if input}
      <div role="figure" aria-label="Known dates against the order">
        <SceneView scene={layOutChart(asKind(input, 'dates'))} scale={1.5} />
      </div>
    {:else}
      <p class="muted grow">Press Analyze to see these dates against the order.</p>
    {/if}
    {#if dating.sequence}
      {@const { sequence } = dating}
      <div>
        <h3>Oldest first</h3>
        <ol aria-label="Sequence of the dates">
          {#each sequence.slice(0, 100) as value, index (value)}
            <li class="row">
              <span class="grow">{value}</span>
              <IconButton
                icon={ArrowUp}
                label="Make {value} older"
                disabled={index === 0}
                onclick={() => change({ ...dating, sequence: raised(sequence, index) })}
              />
              <IconButton
                icon={X}
                label="{value} is no date"
                onclick={() => change({ ...dating, sequence: sequence.filter((other) => other !== value) })}
              />
            </li>
          {/each}
        </ol>
      </div>
    {/if}
  </div>
{/if}

<style>
  .top {
    align-items: flex-end;
    gap: 16px;
  }
  .line {
    padding-bottom: 4px;
  }
  .plot {
    align-items: flex-start;
    gap: 24px;
  }
</style>
