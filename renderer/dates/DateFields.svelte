<script lang="ts">
  import { knownDatesOf, type KnownDates } from '../../core/dates/known-dates';
  import { edited } from '../../core/edits/apply';
  import {
    changeCurve,
    changeDating,
    datingBy,
    likelySecondField,
    withSecondField,
  } from '../../core/edits/knowledge/dating';
  import { ERA_NAMES, dateWarnings, holdsWords } from '../../core/interpretation/calendar/date-warnings';
  import { ERAS, type Curve, type Dating } from '../../core/model/knowledge/dating';
  import type { Id } from '../../core/model/records/table';
  import { answer, bridge } from '../state/bridge';
  import { messages } from '../state/messages.svelte';
  import { say, workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';

  /** Which fields hold the dates, and whatever must be asked before they can be read. */
  const { known }: { known: KnownDates | null } = $props();

  const { project } = $derived(workspace);
  const { dating, curve } = $derived(project);
  const fields = $derived(project.fields.map(({ id, label }) => [id, label] as const));
  const warnings = $derived(dateWarnings(project, project.objects).filter(({ flaw }) => flaw !== 'words'));
  const remembered = answer(bridge.rememberedCurve());

  function hasAges(dates: KnownDates | null): boolean {
    return [...(dates?.byObject.values() ?? [])].some(({ ages }) => ages.length > 0);
  }

  /** Radiocarbon ages get the curve that was chosen last, in the same step. */
  async function change(next: Dating | null): Promise<void> {
    const last = await remembered;
    workspace.edit((current) => {
      const edit = changeDating(next);
      const needsCurve = last && !current.curve && hasAges(knownDatesOf(edited(current, edit)));
      return needsCurve ? { ...edit, commands: [...edit.commands, ...changeCurve(last).commands] } : edit;
    });
  }

  function choose(field: Id | null): Promise<void> {
    return change(field === null ? null : { ...datingBy(field), second: likelySecondField(project, field) });
  }

  function use(chosen: Curve | null): void {
    if (chosen) workspace.edit(changeCurve(chosen));
  }

  function chooseCurve(): Promise<void> {
    return messages.attempt(async () => use(await answer(bridge.chooseCurve())));
  }
</script>

<div class="row wrap choices">
  <Choice
    label="Field with known dates"
    value={dating?.field ?? null}
    options={[[null, 'None'], ...fields]}
    onchange={choose}
  />
  {#if dating && known && known.scale !== 'sequence'}
    {@const { second } = dating}
    {#if fields.length > 1}
      <Choice
        label="Second field"
        title="If the dates are spread over two fields: from and to, or age and error"
        value={second?.field ?? null}
        options={[[null, 'None'], ...fields.filter(([id]) => id !== dating.field)]}
        onchange={(field) => change(withSecondField(project, dating, field))}
      />
    {/if}
    {#if second}
      <Choice
        label="It holds"
        value={second.holds}
        options={{ end: 'The end of the range', error: 'The error (±)' }}
        onchange={(holds) => change({ ...dating, second: { ...second, holds } })}
      />
    {/if}
    {#if known.leavesEraOpen && !holdsWords(known)}
      <Choice
        label="Numbers without BC, AD or BP are"
        value={dating.era}
        options={[[null, 'as the field suggests'], ...ERAS.map((era) => [era, ERA_NAMES[era]] as const)]}
        onchange={(era) => change({ ...dating, era, largerIsOlder: false })}
      />
    {/if}
    {#if known.scale === 'number'}
      <div class="line">
        <Check
          label="Larger numbers are older"
          checked={dating.largerIsOlder}
          onchange={(largerIsOlder) => change({ ...dating, largerIsOlder })}
        />
      </div>
    {/if}
  {/if}
</div>

{#each warnings as { flaw, text } (text)}
  <div class="notice stack" role="note">
    <p>{say(text)}</p>
    {#if flaw === 'needsEra' && dating}
      <div class="row wrap">
        They are
        {#each ERAS as era (era)}<button onclick={() => change({ ...dating, era })}>{ERA_NAMES[era]}</button>{/each}
      </div>
    {:else if flaw === 'needsCurve'}
      <div class="row">
        {#await remembered then last}{#if last}<button onclick={() => use(last)}>Use {last.name}</button>{/if}{/await}
        <button onclick={chooseCurve}>Choose a calibration curve…</button>
      </div>
    {/if}
  </div>
{/each}
{#if curve && hasAges(known)}
  <p>
    Radiocarbon ages are calibrated with <b>{curve.name}</b>, which is kept in the project.
    <button class="link" onclick={chooseCurve}>Choose another curve…</button>
  </p>
{/if}

<style>
  .choices {
    align-items: flex-end;
    gap: 8px 16px;
  }
  .choices :global(select) {
    max-width: 240px;
  }
  .line {
    padding-bottom: 4px;
  }
  .notice button {
    color: var(--ink);
  }
</style>
