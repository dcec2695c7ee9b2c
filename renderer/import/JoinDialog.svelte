<script lang="ts">
  import { joinFields, likelyFields, namedColumns } from '../../core/edits/imports/join-fields';
  import { layoutWith, matchesByColumn, type JoinLayout } from '../../core/edits/imports/match-rows';
  import { listed } from '../../core/language/message';
  import { indexOfLargest } from '../../core/math/arrays';
  import type { PlainSheet } from '../../core/model/files/imported';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import ChangeList from './ChangeList.svelte';

  const { fileName, sheets, guess }: { fileName: string; sheets: PlainSheet[]; guess: JoinLayout } = $props();

  const HEADER_ROWS = 20;
  const { project, words } = $derived(workspace);
  let layout = $derived(guess);
  let sheet = $derived(guess.sheet);
  const { labels, header } = $derived(layout);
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
  const matches = $derived(matchesByColumn(project.objects, sheet));

  function isAttribute(name: string): boolean {
    return project.attributes.some(({ label }) => label === name);
  }

  function examplesIn(column: number): string {
    return [...new Set(sheet.rows.slice(header + 1).map((row) => row[column]))].filter(Boolean).slice(0, 3).join(', ');
  }

  function chooseSheet(next: PlainSheet): void {
    sheet = next;
    layout = layoutWith(project.objects, sheet, indexOfLargest(matches));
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
        onchange={chooseSheet}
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
  {#if join.doubt}<p class="notice small" role="note">{say(join.doubt)}</p>{/if}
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
  <ChangeList changes={join.changes} nothing={t('preview-join-all-match')} />

  {#snippet footer()}
    <strong class="grow" role="status">
      {t('preview-join-found', { found: join.matched, count: project.objects.length })}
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
