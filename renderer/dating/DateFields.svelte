<script lang="ts">
  import { holdsWords, type KnownDates } from '../../core/dates/known-dates';
  import {
    changeDating,
    changeFieldEra,
    datingBy,
    likelySecondField,
    withSecondField,
  } from '../../core/edits/knowledge/dating';
  import { ERA_NAMES } from '../../core/interpretation/calendar/date-warnings';
  import { ERAS, type Dating } from '../../core/model/knowledge/dating';
  import type { Id } from '../../core/model/records/table';
  import { editDates } from '../dates/curves';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';

  /** Which fields hold the dates, and what kind of numbers they are. */
  const { known }: { known: KnownDates | null } = $props();

  const { project } = $derived(workspace);
  const { dating } = $derived(project);
  const fields = $derived(project.fields.map(({ id, label }) => [id, label] as const));

  function change(next: Dating | null): Promise<boolean> {
    return editDates(() => changeDating(next));
  }

  function choose(field: Id | null): Promise<boolean> {
    return change(field === null ? null : { ...datingBy(field), second: likelySecondField(project, field) });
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
        onchange={(era) => editDates((current) => changeFieldEra(current, era))}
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
</style>
