<script lang="ts">
  import type { Mode } from '../../core/edits/updating/changes';
  import { fillEmptyTable, offersFrom, type Offers } from '../../core/edits/updating/update';
  import { PLAIN_NOUNS, type Nouns } from '../../core/language/nouns';
  import { wordsIn } from '../../core/language/words';
  import type { Settings } from '../../core/model/choices/settings';
  import { describeContents } from '../../core/model/contents';
  import type { ImportedTable } from '../../core/model/files/imported';
  import PlacingsDialog from '../new-finds/PlacingsDialog.svelte';
  import NounChoices from '../settings/NounChoices.svelte';
  import ValuesChoice from '../settings/ValuesChoice.svelte';
  import { answer, bridge } from '../state/bridge';
  import { workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import ImportControls from './ImportControls.svelte';
  import { Importing } from './importing.svelte';
  import ImportRemarks from './ImportRemarks.svelte';
  import { beginJoin } from './joining';
  import ListMenus from './ListMenus.svelte';
  import Readings from './Readings.svelte';
  import { withMenuChoice } from './roles';
  import SheetPreview from './SheetPreview.svelte';
  import UpdateDialog from './UpdateDialog.svelte';

  /** `null` for cells that were pasted into the open project's empty table. */
  const { fileName }: { fileName: string | null } = $props();

  const importing = new Importing();
  let update = $state.raw<{ mode: Mode; offers: Offers } | null>(null);
  const { preview, question, problem, ready } = $derived(importing);
  const doubts = $derived(preview?.doubts.filter((doubt) => doubt !== question?.doubt) ?? []);

  let chosen = $state<Settings['values'] | null>(null);
  const contents = $derived(preview?.size?.contents);
  const holdsCounts = $derived(contents !== undefined && contents.kind !== 'marks');
  const values = $derived((holdsCounts && chosen) || (contents?.suits ?? 'presence'));

  let dating = $state.raw<ImportedTable | null>(null);
  const { result } = $derived(workspace);
  const canDate = $derived(fileName !== null && result !== null);
  const isOnlyDating = $derived(canDate && workspace.dialog === 'newFinds');
  const datesFirst = $derived(canDate && workspace.analysis.finished !== null);
  const guess = $derived((fileName && preview?.intent) || 'new');
  const intent = $derived(isOnlyDating || (datesFirst && guess !== 'update') ? 'date' : guess);

  let chosenNouns = $state.raw<Nouns | null>(null);
  const settledNouns = $derived(chosenNouns ?? (isOnlyDating || guess !== 'new' ? workspace.project.nouns : null));
  const nouns = $derived(settledNouns ?? preview?.nouns ?? PLAIN_NOUNS);
  const words = $derived(wordsIn(workspace.language, { nouns, eras: workspace.project.eras }));
  const { say, t } = $derived(words);
  const importWords = $derived(t(workspace.isOpen ? 'preview-import-as-new' : 'preview-import'));

  function close(): void {
    workspace.importing = null;
    void bridge.endImport();
  }

  async function importAsProject(): Promise<void> {
    await answer(bridge.importAsProject(importing.options, values, nouns));
    close();
  }

  async function paste(): Promise<void> {
    const file = await answer(bridge.readImport(importing.options));
    workspace.edit((project) => fillEmptyTable(project, file, values, nouns));
    close();
  }

  async function compare(mode: Mode): Promise<void> {
    const file = await answer(bridge.readImport(importing.options));
    update = { mode, offers: offersFrom(workspace.project, file, mode, workspace.decimal) };
  }

  async function date(): Promise<void> {
    dating = await answer(bridge.readNewFinds(importing.options));
  }

  function endDating(): void {
    if (isOnlyDating) workspace.dialog = null;
    close();
  }

  async function join(name: string): Promise<void> {
    beginJoin({ fileName: name, sheets: await answer(bridge.readSheets(importing.options)) });
    close();
  }

  let focused = false;

  /** So that Enter accepts a preview that looks right. */
  function focusOnce(button: HTMLButtonElement, isDefault: boolean): void {
    if (!ready || focused || !isDefault) return;
    focused = true;
    button.focus();
  }
</script>

{#snippet way(mode: Mode | 'date', label: string, title: string)}
  <button
    class:primary={intent === mode}
    {@attach (button) => focusOnce(button, intent === mode)}
    disabled={!ready}
    {title}
    onclick={() => importing.attempt(mode === 'date' ? date : () => compare(mode))}
  >
    {label}
  </button>
{/snippet}

{#snippet dateWay()}{@render way('date', t('new-finds-date'), t('new-finds-date-tip'))}{/snippet}

<Dialog
  title={fileName ? t('preview-title', { file: fileName }) : t('preview-title-pasted')}
  large={preview !== null}
  onclose={close}
>
  <div class="stack grow parts">
    {#if preview}
      <ImportControls {importing} {preview} {words}>
        {#if !isOnlyDating}<NounChoices {nouns} onchange={(next) => (chosenNouns = next)} />{/if}
      </ImportControls>
    {/if}
    {#if problem}<p class="notice problem" role="alert">{say(problem)}</p>{:else if !preview}<p>
        {t('preview-reading')}
      </p>{/if}
    {#if preview}
      {#if importing.isRecalled}<p class="muted">{t('update-recalled')}</p>{/if}
      {#if question}<Readings
          {question}
          {words}
          nouns={settledNouns}
          onanswer={(remedy) => importing.answer(question, remedy)}
        />{/if}
      <ImportRemarks
        remarks={{ doubts, notes: preview.notes }}
        {words}
        disabled={importing.busy}
        onchoose={({ changes }) => importing.change(changes)}
      />
      {#if preview.menus}
        <ListMenus
          menus={preview.menus}
          {words}
          onchoose={(role, changes) => importing.changeRoles((latest) => withMenuChoice(latest, role, changes))}
        />
      {/if}
      {#key preview.sheet}
        <SheetPreview {preview} {words} onchange={(changesFor) => importing.changeRoles(changesFor)} />
      {/key}
    {/if}
  </div>

  {#snippet footer()}
    <strong role="status">
      {#if preview?.size}
        {@const { objects, attributes, contents: held } = preview.size}
        {t('preview-size', { objects, attributes, contents: describeContents(held) })}
      {/if}
    </strong>
    <span class="grow muted warnings">
      {doubts.length > 0 ? t('preview-warnings', { count: doubts.length }) : ''}
    </span>
    {#if holdsCounts && !isOnlyDating}
      <span class="muted">{t('preview-analyze-by')}</span>
      <ValuesChoice value={values} onchange={(next) => (chosen = next)} />
    {/if}
    <div class="row ways">
      <button onclick={close}>{t(preview ? 'cancel' : 'close')}</button>
      {#if preview && isOnlyDating}
        {@render dateWay()}
      {:else if preview}
        {#if workspace.isOpen && fileName}
          {#if datesFirst}{@render dateWay()}{/if}
          <button title={t('preview-join-tip')} onclick={() => importing.attempt(() => join(fileName))}>
            {t('preview-join')}
          </button>
          {@render way('add', t('update-add'), t('update-add-tip'))}
          {@render way('update', t('preview-update'), t('preview-update-tip'))}
          {#if canDate && !datesFirst}{@render dateWay()}{/if}
        {/if}
        <button
          class:primary={intent === 'new'}
          {@attach (button) => focusOnce(button, intent === 'new')}
          disabled={!ready}
          onclick={() => importing.attempt(fileName ? importAsProject : paste)}
        >
          {fileName ? importWords : t('preview-paste')}
        </button>
      {/if}
    </div>
  {/snippet}
</Dialog>

{#if update}
  <UpdateDialog {...update} onback={() => (update = null)} ondone={close} />
{/if}

{#if dating && fileName && result}
  <PlacingsDialog
    {fileName}
    {result}
    table={dating}
    options={importing.options}
    onback={() => (dating = null)}
    ondone={endDating}
  />
{/if}

<style>
  .parts {
    flex-basis: auto;
    min-height: 0;
  }
  .ways {
    flex-wrap: wrap;
    justify-content: flex-end;
    gap: 8px;
  }
  .warnings {
    min-width: max-content;
  }
</style>
