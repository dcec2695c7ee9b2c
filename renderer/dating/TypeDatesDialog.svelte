<script lang="ts">
  import { rangeText } from '../../core/dates/years';
  import { importTypeDates } from '../../core/edits/imports/import-type-dates';
  import { ERA_NAMES } from '../../core/interpretation/calendar/date-warnings';
  import type { Era } from '../../core/model/knowledge/dating';
  import type { FileOfSheets } from '../../electron/bridge';
  import ChangeList from '../import/ChangeList.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Choice from '../ui/Choice.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import LongList from '../ui/LongList.svelte';

  const { fileName, sheets, onclose }: FileOfSheets & { onclose: () => void } = $props();

  const ERAS = ['AD', 'BC', 'calBP'] as const;
  const { bareNumbers } = $derived(importTypeDates(workspace.project, sheets, null, workspace.words));
  let era: Era | null = $derived(bareNumbers === 'AD' ? 'AD' : null);
  const { edit, dated, reached, inheriting, doubts, losses, changes } = $derived(
    importTypeDates(workspace.project, sheets, era, workspace.words),
  );

  function apply(): void {
    workspace.edit(edit);
    onclose();
  }
</script>

<Dialog title={t('dating-types-from', { fileName })} {onclose}>
  {#if bareNumbers}
    <Choice
      label={t('dating-types-era')}
      value={era}
      options={[[null, t('dating-types-choose')], ...ERAS.map((one) => [one, say(ERA_NAMES[one])] as const)]}
      onchange={(chosen) => (era = chosen)}
    />
  {/if}
  <LongList
    label={t('dating-types')}
    headings={[t('item-heading', { side: 'attributes' }), t('dating-types-in-file'), t('dating-read-as')]}
    items={dated}
  >
    {#snippet cells({ attribute, text, range })}
      <td>{attribute.label}</td><td>{text}</td><td>{say(rangeText(range))}</td>
    {/snippet}
  </LongList>
  {#if inheriting > 0}<p>{t('level-dates-inheriting', { count: inheriting })}</p>{/if}
  {#if dated.length > 0 && reached === 0}<p class="notice" role="note">{t('level-dates-reach-none')}</p>{/if}
  {#each [...doubts, ...losses] as doubt, at (at)}<p class="notice" role="note">{say(doubt)}</p>{/each}
  <ChangeList {changes} nothing={t('dating-types-all-read')} />

  {#snippet footer()}
    <button onclick={onclose}>{t('cancel')}</button>
    <button class="primary" disabled={dated.length === 0} onclick={apply}>
      {t('dating-types-apply', { count: reached || dated.length })}
    </button>
  {/snippet}
</Dialog>
