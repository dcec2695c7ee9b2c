<script lang="ts">
  import { knownDatesOf, type KnownDates } from '../../core/dates/known-dates';
  import {
    changeCurve,
    changeDating,
    datingBy,
    likelySecondField,
    withSecondField,
  } from '../../core/edits/knowledge/dating';
  import { revised } from '../../core/edits/revision/revise';
  import { ERA_NAMES, dateWarnings, holdsWords } from '../../core/interpretation/calendar/date-warnings';
  import { ERAS, type Curve, type Dating } from '../../core/model/knowledge/dating';
  import type { Id } from '../../core/model/records/table';
  import { answer, bridge } from '../state/bridge';
  import { messages } from '../state/messages.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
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
      const needsCurve = last && !current.curve && hasAges(knownDatesOf(revised(current, edit)));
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
    label={t('dating-field')}
    value={dating?.field ?? null}
    options={[[null, t('dating-no-field')], ...fields]}
    onchange={choose}
  />
  {#if dating && known && known.scale !== 'sequence'}
    {@const { second } = dating}
    {#if fields.length > 1}
      <Choice
        label={t('dating-second-field')}
        title={t('dating-second-field-about')}
        value={second?.field ?? null}
        options={[[null, t('dating-no-field')], ...fields.filter(([id]) => id !== dating.field)]}
        onchange={(field) => change(withSecondField(project, dating, field))}
      />
    {/if}
    {#if second}
      <Choice
        label={t('dating-second-holds')}
        value={second.holds}
        options={{ end: t('dating-second-end'), error: t('dating-second-error') }}
        onchange={(holds) => change({ ...dating, second: { ...second, holds } })}
      />
    {/if}
    {#if known.leavesEraOpen && !holdsWords(known)}
      <Choice
        label={t('dating-bare-numbers')}
        value={dating.era}
        options={[[null, t('dating-as-suggested')], ...ERAS.map((era) => [era, say(ERA_NAMES[era])] as const)]}
        onchange={(era) => change({ ...dating, era, largerIsOlder: false })}
      />
    {/if}
    {#if known.scale === 'number'}
      <div class="line">
        <Check
          label={t('dating-larger-older')}
          checked={dating.largerIsOlder}
          onchange={(largerIsOlder) => change({ ...dating, largerIsOlder })}
        />
      </div>
    {/if}
  {/if}
</div>

{#each warnings as { flaw, text } (flaw)}
  <div class="notice stack" role="note">
    <p>{say(text)}</p>
    {#if flaw === 'needsEra' && dating}
      <div class="row wrap">
        {t('dating-they-are')}
        {#each ERAS as era (era)}<button onclick={() => change({ ...dating, era })}>
            {say(ERA_NAMES[era])}
          </button>{/each}
      </div>
    {:else if flaw === 'needsCurve'}
      <div class="row">
        {#await remembered then last}{#if last}<button onclick={() => use(last)}>
              {t('dating-use-curve', { name: last.name })}
            </button>{/if}{/await}
        <button onclick={chooseCurve}>{t('dating-choose-curve')}</button>
      </div>
    {/if}
  </div>
{/each}
{#if curve && hasAges(known)}
  <p>
    {t('dating-curve', { name: curve.name })}
    <button class="link" onclick={chooseCurve}>{t('dating-other-curve')}</button>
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
