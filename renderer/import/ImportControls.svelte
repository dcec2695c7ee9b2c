<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Words } from '../../core/language/words';
  import {
    ANY_BLOCK,
    ANY_LAYOUT,
    type ImportOptions,
    type ImportPreview,
    type LayoutKind,
  } from '../../core/model/files/imported';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';
  import type { Importing } from './importing.svelte';

  interface Props {
    importing: Importing;
    preview: ImportPreview;
    words: Words;
    children: Snippet;
  }

  const { importing, preview, words, children }: Props = $props();
  const { t } = $derived(words);

  const ENCODINGS = {
    'utf-8': 'utf-8',
    'utf-16le': 'utf-16',
    'windows-1252': 'western',
    'windows-1250': 'central',
    'windows-1251': 'cyrillic',
    'windows-1253': 'greek',
    'windows-1254': 'turkish',
    'windows-1257': 'baltic',
    macintosh: 'mac',
    cp850: 'dos',
    gb18030: 'simplified',
    big5: 'traditional',
    shift_jis: 'japanese',
    'euc-jp': 'euc',
    'euc-kr': 'korean',
  } as const;
  const LAYOUTS: LayoutKind[] = ['table', 'turned', 'list', 'listed'];
  /** No sheet can have an empty name. */
  const JOINED = '';

  /** Where the sheet suggests no columns for a layout, the first two are a start. */
  function optionsFor(kind: LayoutKind): ImportOptions {
    const { layout, layouts, pins, width } = preview;
    const { sheet, range, join } = pins;
    const object = layout?.labels[0] ?? 0;
    const long = { object: [object], attribute: [object + 1 < width ? object + 1 : 0], count: [] };
    const plain = {
      table: { long: false, transpose: false },
      turned: { long: false, transpose: true },
      list: { long },
      listed: { long, split: ',;' },
    } satisfies Record<LayoutKind, ImportOptions>;
    return { ...ANY_LAYOUT, sheet, range, join, ...(layouts[kind] ?? plain[kind]) };
  }

  const encodings = $derived(
    Object.fromEntries(Object.entries(ENCODINGS).map(([encoding, name]) => [encoding, t(`preview-encoding-${name}`)])),
  );
  const sheets = $derived([
    ...preview.sheets.map((name) => [name, name] as const),
    ...(preview.sheet === null ? [[JOINED, t('preview-sheets-joined')] as const] : []),
  ]);
</script>

<div class="row wrap">
  {#if preview.sheets.length > 1}
    <Choice
      label={t('preview-sheet')}
      value={preview.sheet ?? JOINED}
      options={sheets}
      onchange={(sheet) => importing.change({ ...ANY_BLOCK, sheet })}
    />
  {/if}
  <Choice
    label={t('preview-layout')}
    value={preview.layout?.kind ?? 'table'}
    options={LAYOUTS.map((kind) => [kind, t(`preview-layout-${kind}`)] as const)}
    onchange={(kind) => importing.change(optionsFor(kind))}
  />
  {@render children()}
  {#if preview.encoding}
    <Choice
      label={t('preview-encoding')}
      value={preview.encoding}
      options={{ [preview.encoding]: preview.encoding, ...encodings }}
      onchange={(encoding) => importing.change({ encoding })}
    />
  {/if}
  <div class="row checks">
    <Check
      label={t('preview-ignore-case')}
      title={t('preview-ignore-case-tip')}
      checked={importing.options.ignoreCase ?? false}
      onchange={(ignoreCase) => importing.change({ ignoreCase })}
    />
    <Check
      label={t('preview-merge-duplicates')}
      title={t('preview-merge-duplicates-tip')}
      checked={importing.options.mergeDuplicates ?? false}
      onchange={(mergeDuplicates) => importing.change({ mergeDuplicates })}
    />
    {#if preview.layout?.kind === 'list'}
      <Check
        label={t('update-fill-down')}
        title={t('update-fill-down-tip')}
        checked={preview.layout.fillDown}
        onchange={(fillDown) => importing.changeRoles(() => ({ fillDown }))}
      />
    {/if}
    <button class="link" disabled={!importing.canGoBack} onclick={() => importing.goBack()}>
      {t('preview-take-back')}
    </button>
    <button
      class="link"
      disabled={!importing.canGoBack && !importing.isRecalled}
      onclick={() => importing.detectAgain()}
    >
      {t('preview-detect-again')}
    </button>
  </div>
</div>

<style>
  .wrap {
    align-items: flex-end;
    gap: 6px 14px;
  }
  .checks {
    flex-wrap: wrap;
    gap: 0 16px;
    min-height: 28px;
  }
</style>
