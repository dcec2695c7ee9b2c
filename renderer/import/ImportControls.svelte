<script lang="ts">
  import type { Snippet } from 'svelte';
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

  const { importing, preview, children }: { importing: Importing; preview: ImportPreview; children: Snippet } =
    $props();

  const ENCODINGS: Record<string, string> = {
    'utf-8': 'Unicode (UTF-8)',
    'utf-16le': 'Unicode (UTF-16)',
    'windows-1252': 'Western European',
    'windows-1250': 'Central European',
    'windows-1251': 'Cyrillic',
    'windows-1253': 'Greek',
    'windows-1254': 'Turkish',
    'windows-1257': 'Baltic',
    macintosh: 'Western (old Mac)',
    cp850: 'Western (DOS)',
    gb18030: 'Chinese, simplified',
    big5: 'Chinese, traditional',
    shift_jis: 'Japanese',
    'euc-jp': 'Japanese (EUC)',
    'euc-kr': 'Korean',
  };
  const LAYOUTS: Record<LayoutKind, string> = {
    table: 'A table, with the types across',
    turned: 'A table, with the types down',
    list: 'A list, with a line for each find',
    listed: 'Listed types: “Bowl, Pin”',
  };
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

  const sheets = $derived([
    ...preview.sheets.map((name) => [name, name] as const),
    ...(preview.sheet === null ? [[JOINED, 'Several, joined'] as const] : []),
  ]);
</script>

<div class="row wrap">
  {#if preview.sheets.length > 1}
    <Choice
      label="Sheet"
      value={preview.sheet ?? JOINED}
      options={sheets}
      onchange={(sheet) => importing.change({ ...ANY_BLOCK, sheet })}
    />
  {/if}
  <Choice
    label="Layout"
    value={preview.layout?.kind ?? 'table'}
    options={LAYOUTS}
    onchange={(kind) => importing.change(optionsFor(kind))}
  />
  {@render children()}
  {#if preview.encoding}
    <Choice
      label="Alphabet (encoding)"
      value={preview.encoding}
      options={{ [preview.encoding]: preview.encoding, ...ENCODINGS }}
      onchange={(encoding) => importing.change({ encoding })}
    />
  {/if}
  <div class="row checks">
    <Check
      label="Ignore case"
      title="Merge labels that differ only by letter case"
      checked={importing.options.ignoreCase ?? false}
      onchange={(ignoreCase) => importing.change({ ignoreCase })}
    />
    <Check
      label="Merge duplicates"
      title="Add up rows or columns with the same label"
      checked={importing.options.mergeDuplicates ?? false}
      onchange={(mergeDuplicates) => importing.change({ mergeDuplicates })}
    />
    <button class="link" disabled={!importing.canGoBack} onclick={() => importing.goBack()}>
      Take back the last choice
    </button>
    <button class="link" disabled={!importing.canGoBack} onclick={() => importing.detectAgain()}>Detect again</button>
  </div>
</div>

<style>
  .wrap {
    align-items: flex-end;
    gap: 6px 14px;
  }
  .checks {
    gap: 16px;
    height: 28px;
  }
</style>
