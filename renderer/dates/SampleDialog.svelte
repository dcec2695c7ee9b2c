<script lang="ts">
  import { untrack } from 'svelte';
  import * as z from 'zod';
  import { contextOf, readSample } from '../../core/dates/column';
  import { describeReading } from '../../core/dates/reading';
  import { BLANK_SAMPLE, addSample, changeSample, removeSamples } from '../../core/edits/knowledge/samples';
  import { RESERVOIRS, SAMPLE_METHODS, type Sample } from '../../core/model/knowledge/samples';
  import { recordsOf } from '../../core/model/project';
  import { cleanLabel } from '../../core/model/records/cell-text';
  import { withSign } from '../../core/model/records/decimal-sign';
  import type { Id } from '../../core/model/records/table';
  import { readTypedNumber, type Typed } from '../../core/model/records/typed-number';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Choice from '../ui/Choice.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { editDates } from './curves';
  import EraChoice from './EraChoice.svelte';

  /** Changes a sample, or adds new ones, at first to `object`. The date is read as it is typed. */
  const { sample, object, onclose }: { sample: Sample | null; object?: Id; onclose: () => void } = $props();

  const NUMBERS = {
    error: z.number().positive().optional(),
    deltaR: z.number().optional(),
    deltaRError: z.number().min(0).optional(),
    marineShare: z.number().min(0).max(100).optional(),
  };
  type NumberKey = keyof typeof NUMBERS;

  const id = $props.id();
  const { project } = $derived(workspace);
  const objects = $derived([...new Set([...project.objects, ...recordsOf(project).objects])]);
  const start = untrack(() => ({ ...BLANK_SAMPLE, object, ...sample }));
  const written = (number: number | null, unit = 1): string =>
    number === null ? '' : withSign(String(Number((unit * number).toPrecision(12))), workspace.decimal);
  let [method, curve] = $state([start.method, start.curve]);
  const texts = $state({
    label: untrack(() => objects.find((one) => one.id === start.object)?.label ?? ''),
    labCode: start.labCode,
    material: start.material,
    date: start.date,
    error: written(start.error),
    deltaR: written(start.deltaR),
    deltaRError: written(start.deltaRError),
    marineShare: written(start.marineShare, 100),
  });
  let added = $state(0);
  let form: HTMLFormElement;

  const owner = $derived.by(() => {
    const named = objects.filter(({ label }) => label.toLowerCase() === cleanLabel(texts.label).toLowerCase());
    return (
      named.find((one) => one.id === start.object) ?? named.find(({ label }) => label === texts.label) ?? named.at(0)
    );
  });
  const typed = (key: NumberKey): Typed<number | undefined> =>
    readTypedNumber(texts[key], NUMBERS[key], workspace.decimal);
  function numberOf(key: NumberKey, unit = 1): number | null {
    const read = typed(key);
    return 'value' in read && read.value !== undefined ? read.value / unit : null;
  }
  const details = $derived({
    method,
    curve,
    labCode: texts.labCode,
    material: texts.material,
    date: texts.date,
    error: numberOf('error'),
    deltaR: numberOf('deltaR'),
    deltaRError: numberOf('deltaRError'),
    marineShare: numberOf('marineShare', 100),
  });
  const reading = $derived(readSample(details, contextOf(project)));
  const isReady = $derived(
    owner && texts.date.trim() && (Object.keys(NUMBERS) as NumberKey[]).every((key) => 'value' in typed(key)),
  );
  let showsMarine = $state(
    [start.curve, start.deltaR, start.deltaRError, start.marineShare].some((value) => value !== null),
  );
  $effect(() => {
    if (
      reading?.flaw === 'needsReservoir' ||
      reading?.ages.some(({ reservoir }) => reservoir) ||
      reading?.flaw === 'needsShare'
    )
      showsMarine = true;
  });

  function save(): Promise<boolean> | false {
    if (!owner || !isReady) return false;
    const all = { ...details, object: owner.id };
    return editDates((current) =>
      sample ? changeSample(current, sample.id, all) : addSample(current, all.object, all),
    );
  }

  async function finish(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (await save()) onclose();
  }

  async function goOn(): Promise<void> {
    if (!(await save())) return;
    added++;
    Object.assign(texts, { labCode: '', date: '', error: '' });
    form.querySelector('input')?.select();
  }
</script>

{#snippet number(key: NumberKey, label: string)}
  {@const read = typed(key)}
  <div class="field">
    <span><label for="{id}-{key}">{label}</label></span>
    <input id="{id}-{key}" type="text" inputmode="decimal" bind:value={texts[key]} />
    {#if 'complaint' in read}<small role="alert">{say(read.complaint)}</small>{/if}
  </div>
{/snippet}

<Dialog title={t(sample ? 'sample-list-one' : 'sample-list-new')} {onclose}>
  <form {id} class="stack loose" bind:this={form} onsubmit={finish}>
    <div class="fields">
      <label class="field">
        <span>{t('item-heading', { side: 'objects' })}</span>
        <input type="text" list="{id}-objects" bind:value={texts.label} />
      </label>
      <Choice
        label={t('sample-list-method')}
        value={method}
        options={[null, ...SAMPLE_METHODS].map((one) => [one, t(`sample-list-method-${one ?? 'unstated'}`)] as const)}
        onchange={(chosen) => (method = chosen)}
      />
      <label class="field">
        <span>{t('sample-list-lab-code')}</span><input type="text" bind:value={texts.labCode} />
      </label>
      <label class="field">
        <span>{t('sample-list-material')}</span><input type="text" bind:value={texts.material} />
      </label>
      <label class="field">
        <span>{t('sample-list-date')}</span>
        <input
          type="text"
          placeholder={t('sample-list-date-examples', { method: method ?? '' })}
          bind:value={texts.date}
        />
      </label>
      {@render number('error', t('sample-list-error'))}
    </div>
    <datalist id="{id}-objects">
      {#each objects as { label }, at (at)}<option value={label}></option>{/each}
    </datalist>
    <details bind:open={showsMarine}>
      <summary>{t('sample-list-marine')}</summary>
      <div class="fields marine">
        <Choice
          label={t('sample-list-curve')}
          value={curve}
          options={[null, ...RESERVOIRS].map((one) => [one, t(`sample-list-curve-${one ?? 'unstated'}`)] as const)}
          onchange={(chosen) => (curve = chosen)}
        />
        {@render number('deltaR', t('sample-list-delta-r'))}
        {@render number('deltaRError', t('sample-list-delta-r-error'))}
        {@render number('marineShare', t('sample-list-share'))}
      </div>
    </details>
    <p class="reading" class:notice={reading?.flaw || (texts.label && !owner)} role="status">
      {#if texts.label && !owner}
        {t('sample-list-no-object', { label: texts.label })}
      {:else if reading}
        {t('labelled', { label: t('dating-read-as'), text: describeReading(reading) })}
      {:else if added > 0}
        {t('sample-list-added', { count: added })}
      {/if}
    </p>
    {#if reading?.flaw === 'needsEra'}<EraChoice />{/if}
  </form>

  {#snippet footer()}
    {#if sample}
      <button onclick={() => workspace.edit(removeSamples([sample.id])) && onclose()}>{t('delete')}</button>
      <span class="grow"></span>
    {/if}
    <button onclick={onclose}>{t(added > 0 ? 'close' : 'cancel')}</button>
    {#if !sample}<button disabled={!isReady} onclick={goOn}>{t('sample-list-add-next')}</button>{/if}
    <button class="primary" form={id} disabled={!isReady}>{t(sample ? 'done' : 'add')}</button>
  {/snippet}
</Dialog>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: 10px 12px;
  }
  .marine {
    grid-template-columns: 3fr repeat(3, 2fr);
    margin-top: 8px;
  }
  .reading {
    min-height: 32px;
    padding: 6px 10px;
  }
  small {
    color: var(--danger);
  }
</style>
