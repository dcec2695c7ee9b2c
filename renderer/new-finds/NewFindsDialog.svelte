<script lang="ts">
  import { SvelteMap } from 'svelte/reactivity';
  import { dateNewFinds } from '../../core/edits/placing/dating';
  import { matchable, namesOf } from '../../core/edits/placing/match';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { listed } from '../../core/language/message';
  import type { ImportedTable } from '../../core/model/files/imported';
  import { cellText, cleanLabel, parseNumber } from '../../core/model/records/cell-text';
  import { labelSet, type Id } from '../../core/model/records/table';
  import { asOfToday } from '../../core/tabulation/as-analyzed';
  import PlacingView from '../placed/PlacingView.svelte';
  import { answer, bridge } from '../state/bridge';
  import { messages } from '../state/messages.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import TickList from '../ui/TickList.svelte';
  import { keep } from './keeping';

  const { result }: { result: Interpretation } = $props();

  const entries = $derived(
    matchable(workspace.analyzed, result).map(({ source, attribute }) => ({
      ...source,
      keywords: [attribute.label, source.category],
      isIndented: source !== attribute,
    })),
  );
  /** With the amount of each. */
  const ticked = new SvelteMap<Id, number>();
  const sources = $derived(
    [...ticked.keys()].flatMap((id) => namesOf(workspace.analyzed).targets.get(id)?.source ?? []),
  );
  let typed = $state('');
  const label = $derived(cleanLabel(typed));
  const taken = $derived(labelSet([...workspace.analyzed.objects, ...asOfToday(workspace.analyzed).objects]));
  const canKeep = $derived(ticked.size > 0 && label !== '' && !taken.has(label));

  /** The ticks are a spreadsheet of one row. */
  const table: ImportedTable = $derived({
    fields: [],
    objects: [{ label: label || '?', fields: [], notes: '' }],
    attributes: sources.map(({ label }) => ({ label, category: '', notes: '', colour: null })),
    cells: sources.map(({ id }, column) => [0, column, ticked.get(id) ?? 1] as const),
    cellNotes: [],
  });
  const dated = $derived(dateNewFinds(workspace.analyzed, result, table));

  function count(id: Id, field: HTMLInputElement): void {
    const amount = parseNumber(field.value.trim(), workspace.decimal) ?? 0;
    if (amount > 0) ticked.set(id, amount);
    field.value = cellText(ticked.get(id) ?? 0, workspace.decimal);
  }

  function close(): void {
    workspace.dialog = null;
  }

  function keepOne(): void {
    if (canKeep && keep(dated)) close();
  }
</script>

<Dialog title={t('new-finds-title')} wide onclose={close}>
  <div class="row about">
    <p class="grow muted">{t('new-finds-about')}</p>
    <button onclick={() => messages.attempt(() => answer(bridge.chooseSpreadsheet()))}>{t('new-finds-choose')}</button>
  </div>
  {#if result.outOfDate}<p class="notice">{t('new-finds-out-of-date')}</p>{/if}
  <div class="sides">
    <div class="stack">
      <TickList
        {entries}
        isTicked={(id) => ticked.has(id)}
        ontick={(id, is) => (is ? ticked.set(id, 1) : ticked.delete(id))}
      >
        {#snippet beside({ id, label, category })}
          {@const amount = ticked.get(id)}
          <span class="grow clip muted small">{category}</span>
          {#if amount !== undefined && result.values.amounts}
            <input
              class="amount"
              type="text"
              inputmode="decimal"
              aria-label={t('new-finds-amount', { label })}
              value={cellText(amount, workspace.decimal)}
              onchange={({ currentTarget }) => count(id, currentTarget)}
            />
          {/if}
        {/snippet}
      </TickList>
    </div>
    <div class="stack answer">
      <div aria-live="polite">
        {#if ticked.size > 0}
          <PlacingView {result} placing={dated.rows[0].placing} />
        {:else}
          <p class="muted">{t('new-finds-tick-first')}</p>
        {/if}
      </div>
      {#if ticked.size > 0}
        {@const labels = listed(
          sources.map((source) => source.label),
          12,
        )}
        <p class="muted small">
          {t('new-finds-ticked', { labels })}
          <button class="link" onclick={() => ticked.clear()}>{t('new-finds-clear')}</button>
        </p>
      {/if}
    </div>
  </div>

  {#snippet footer()}
    <label class="row">
      {t('new-finds-name')}
      <input type="text" bind:value={typed} onkeydown={({ key }) => key === 'Enter' && keepOne()} />
    </label>
    <small class="grow" role="status">{taken.has(label) ? t('new-finds-name-taken') : ''}</small>
    <button disabled={!canKeep} title={t('new-finds-keep-tip')} onclick={keepOne}>{t('new-finds-keep-one')}</button>
    <button onclick={close}>{t('close')}</button>
  {/snippet}
</Dialog>

<style>
  .about {
    gap: 16px;
  }
  .sides {
    display: grid;
    grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
    gap: 18px;
    height: 420px;
    min-height: 160px;
  }
  .amount {
    width: 64px;
    min-height: 0;
    padding-block: 1px;
    text-align: right;
  }
  .answer {
    overflow: auto;
    overflow-wrap: anywhere;
  }
  .link {
    margin-left: 8px;
  }
  small {
    color: var(--danger);
  }
</style>
