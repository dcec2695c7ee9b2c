<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import X from '@lucide/svelte/icons/x';
  import { tick } from 'svelte';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { leadingTypeOf, leadingTypes, type LeadingType } from '../../core/interpretation/leading-types';
  import { groupBy } from '../../core/math/arrays';
  import { changeChart } from '../plots/options';
  import { t, workspace } from '../state/workspace.svelte';
  import Choice from '../ui/Choice.svelte';
  import IconButton from '../ui/IconButton.svelte';

  let isOpen = $state(false);
  let wanted = $state<number | null>(null);
  let list = $state<HTMLElement>();
  const { result } = $derived(workspace);
  const { plateTypes } = $derived(workspace.analysis.chart);
  const shown = $derived(result ? leadingTypes(result, plateTypes) : []);
  const others = $derived(
    (result?.attributes ?? [])
      .flatMap((_, column) => (result && leadingTypeOf(result, column)) ?? [])
      .filter((type) => !shown.includes(type))
      .sort((a, b) => a.stage - b.stage),
  );
  const next = $derived(others.find(({ column }) => column === wanted) ?? others[0]);

  /** A button that goes, or is moved, loses the focus. It passes to the first of these that is there. */
  async function choose(types: LeadingType[] | null, ...focus: string[]): Promise<void> {
    changeChart({ plateTypes: result && types && types.map(({ column }) => result.attributes[column].id) });
    await tick();
    const found = [...focus, 'summary'].map((selector) => list?.querySelector<HTMLElement>(selector));
    found.find((element) => element?.matches(':not(:disabled)'))?.focus();
  }

  function button(type: LeadingType | undefined, nth: number): string {
    return `[data-column="${type?.column}"] button:nth-of-type(${nth})`;
  }

  /** The finds decide its stage and strand, so it moves only among those that share them. */
  function canMove(type: LeadingType, step: number): boolean {
    const other = shown[shown.indexOf(type) + step];
    return other?.stage === type.stage && other.strand === type.strand;
  }

  function move(type: LeadingType, step: number): void {
    const at = shown.indexOf(type);
    const [same, opposite] = step < 0 ? [1, 2] : [2, 1];
    void choose(shown.with(at, shown[at + step]).with(at + step, type), button(type, same), button(type, opposite));
  }

  function remove(type: LeadingType): void {
    const at = shown.indexOf(type);
    void choose(shown.toSpliced(at, 1), button(shown[at + 1], 3), button(shown[at - 1], 3));
  }

  function placeOf({ stages, strands }: Interpretation, { stage, strand }: LeadingType): string {
    if (strands.length === 0) return stages[stage].name;
    return `${stages[stage].name} · ${strands[strand] ? t('series-named', { name: strands[strand].name }) : t('plate-shared')}`;
  }
</script>

{#if workspace.project.pictures.length === 0}<p class="muted small">{t('plate-no-pictures')}</p>{/if}
<details bind:open={isOpen} bind:this={list}>
  <summary>{t('plate-choose')}</summary>
  {#if isOpen && result}
    <div class="stack">
      {#if plateTypes}
        <p><button class="link" onclick={() => choose(null)}>{t('plate-automatic')}</button></p>
      {:else}
        <p class="muted small">{t('plate-is-automatic')}</p>
      {/if}
      {#if next}
        <Choice
          label={t('plate-others')}
          value={next.column}
          options={others.map(
            ({ column, stage }) =>
              [column, `${result.stages[stage].name} · ${result.attributes[column].label}`] as const,
          )}
          onchange={(column) => (wanted = column)}
        />
        <p><button class="add" onclick={() => choose([...shown, next], '.add')}>{t('plate-add')}</button></p>
      {/if}
      {#each groupBy(shown, ({ stage, strand }) => `${stage} ${strand}`) as [key, types] (key)}
        {@const place = placeOf(result, types[0])}
        <div>
          <strong class="small">{place}</strong>
          <ol aria-label={place}>
            {#each types as type (type.column)}
              {@const { label } = result.attributes[type.column]}
              <li class="row" data-column={type.column}>
                <span class="grow">{label}</span>
                <IconButton
                  icon={ArrowUp}
                  label={t('plate-forward', { label })}
                  disabled={!canMove(type, -1)}
                  onclick={() => move(type, -1)}
                />
                <IconButton
                  icon={ArrowDown}
                  label={t('plate-back', { label })}
                  disabled={!canMove(type, 1)}
                  onclick={() => move(type, 1)}
                />
                <IconButton icon={X} label={t('plate-remove', { label })} onclick={() => remove(type)} />
              </li>
            {/each}
          </ol>
        </div>
      {/each}
    </div>
  {/if}
</details>

<style>
  li {
    gap: 0;
    overflow-wrap: anywhere;
  }
</style>
