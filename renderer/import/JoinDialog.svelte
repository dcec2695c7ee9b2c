<script lang="ts">
  import { describeKey, joinFields, likelyFields, namedColumns } from '../../core/edits/imports/join-fields';
  import { joinKeys, keyFor, layoutThrough, matchesOf, type JoinKey } from '../../core/edits/imports/join-keys';
  import { matchesByColumn, type JoinLayout } from '../../core/edits/imports/match-rows';
  import { listed } from '../../core/language/message';
  import type { PlainSheet } from '../../core/model/files/imported';
  import { recordsOf } from '../../core/model/project';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import ChangeList from './ChangeList.svelte';

  const { fileName, sheets, guess }: { fileName: string; sheets: PlainSheet[]; guess: JoinLayout } = $props();

  const HEADER_ROWS = 20;
  const { project, words } = $derived(workspace);
  let layout = $derived(guess);
  const { sheet, labels, header } = $derived(layout);
  const key = $derived(keyFor(project, layout.through));
  // Only what some column of the sheet could be is offered.
  const keys = $derived(
    joinKeys(project).filter((one) => one === key || !one.field || matchesByColumn(one.names, sheet).some(Boolean)),
  );
  const columns = $derived(namedColumns(layout, words));
  const others = $derived(columns.filter(({ column }) => column !== labels));
  let ticked = $derived(likelyFields(project, layout, words).map(({ column }) => column));
  const join = $derived(
    joinFields(
      project,
      layout,
      others.filter(({ column }) => ticked.includes(column)),
      words,
    ),
  );
  const matches = $derived(matchesByColumn(key.names, sheet));

  function isAttribute(name: string): boolean {
    return recordsOf(project).attributes.some(({ label }) => label === name);
  }

  function examplesIn(column: number): string {
    return [...new Set(sheet.rows.slice(header + 1).map((row) => row[column]))].filter(Boolean).slice(0, 3).join(', ');
  }

  /** The column stays, if it fits. */
  function chooseKey(next: JoinKey): void {
    layout = matchesOf(next, layout) > 0 ? { ...layout, through: next.field?.id } : layoutThrough(next, sheet);
  }

  function close(): void {
    workspace.joining = null;
  }

  function apply(): void {
    workspace.edit(join.edit);
    workspace.view = 'table';
    close();
  }
</script>

<Dialog title={t('preview-join-title', { file: fileName })} onclose={close}>
  <div class="row choices">
    {#if sheets.length > 1}
      <Choice
        label={t('preview-sheet')}
        value={sheet}
        options={sheets.map((one) => [one, one.name] as const)}
        onchange={(next) => (layout = layoutThrough(key, next))}
      />
    {/if}
    <Choice
      label={t('preview-join-labels')}
      value={labels}
      options={columns.map(
        ({ column, name }) => [column, t('preview-join-matches', { name, count: matches[column] })] as const,
      )}
      onchange={(column) => (layout = { ...layout, labels: column })}
    />
    <Choice
      label={t('preview-join-header')}
      value={header}
      options={[
        [-1, t('preview-join-no-header')],
        ...sheet.rows
          .slice(0, Math.max(HEADER_ROWS, header + 1))
          .map(
            (row, at) => [at, t('labelled', { label: String(at + 1), text: listed(row.filter(Boolean), 2) })] as const,
          ),
      ]}
      onchange={(row) => (layout = { ...layout, header: row })}
    />
  </div>
  {#if keys.length > 1}
    <Choice
      label={t('level-join-key')}
      value={key}
      options={keys.map((one) => [one, say(describeKey(one))] as const)}
      onchange={chooseKey}
    />
  {/if}
  {#if join.reach}<p class="muted small">{say(join.reach)}</p>{/if}
  {#each join.doubts as doubt, at (at)}<p class="notice small" role="note">{say(doubt)}</p>{/each}
  <fieldset>
    <legend>{t('preview-join-columns')}</legend>
    <div class="columns">
      {#each others as { column, name } (column)}
        {@const examples = examplesIn(column)}
        <Check
          label={name}
          checked={ticked.includes(column)}
          onchange={(kept) => (ticked = kept ? [...ticked, column] : ticked.filter((other) => other !== column))}
        />
        <span class="muted clip">
          {isAttribute(name) ? t('preview-join-among-finds', { examples }) : examples}
        </span>
      {/each}
    </div>
  </fieldset>
  <ChangeList changes={join.changes} nothing={t(join.reach ? 'level-join-all-match' : 'preview-join-all-match')} />

  {#snippet footer()}
    <strong class="grow" role="status">
      {t(join.reach ? 'level-join-found' : 'preview-join-found', { found: join.matched, count: join.total })}
    </strong>
    <button onclick={close}>{t('cancel')}</button>
    <button class="primary" disabled={ticked.length === 0 || join.matched === 0} onclick={apply}>
      {t('preview-join-apply', { count: ticked.length })}
    </button>
  {/snippet}
</Dialog>

<style>
  .choices {
    align-items: flex-end;
    gap: 12px;
  }
  .choices > :global(*) {
    flex: 1;
  }
  .columns {
    display: grid;
    grid-template-columns: fit-content(50%) minmax(0, 1fr);
    gap: 2px 16px;
    max-height: 170px;
    padding: 3px;
    overflow: auto;
  }
</style>
