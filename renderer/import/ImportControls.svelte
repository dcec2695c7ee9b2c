<script lang="ts">
  import type { ImportOptions, ImportPreview } from '../../core/model/imported';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';

  interface Props {
    preview: ImportPreview;
    options: ImportOptions;
    onchange: (changes: ImportOptions) => void;
    /** Starts again from these options alone. */
    onreset: (options: ImportOptions) => void;
  }

  const { preview, options, onchange, onreset }: Props = $props();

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
    'euc-kr': 'Korean',
  };
  const LAYOUTS = { wide: 'A table: one row an object', long: 'A find list: one line a find' };

  function setLayout(layout: keyof typeof LAYOUTS): void {
    const object = preview.layout?.labels[0] ?? 0;
    const attribute = object + 1 < preview.width ? object + 1 : 0;
    onreset({ sheet: preview.sheet, encoding: options.encoding, long: layout === 'long' && { object, attribute } });
  }
</script>

<div class="row wrap">
  {#if preview.sheets.length > 1}
    <Choice
      label="Sheet"
      value={preview.sheet}
      options={preview.sheets.map((name) => [name, name] as const)}
      onchange={(sheet) => onreset({ sheet })}
    />
  {/if}
  <Choice label="Layout" value={preview.layout?.long ? 'long' : 'wide'} options={LAYOUTS} onchange={setLayout} />
  {#if preview.encoding}
    <Choice
      label="Encoding"
      value={preview.encoding}
      options={{ [preview.encoding]: preview.encoding, ...ENCODINGS }}
      onchange={(encoding) => onchange({ encoding })}
    />
  {/if}
  <div class="row checks">
    <Check
      label="Transpose"
      title="The columns of the file are the objects"
      checked={options.transpose ?? false}
      onchange={(transpose) => onchange({ transpose })}
    />
    <Check
      label="Ignore case"
      title="Merge labels that differ only by letter case"
      checked={options.ignoreCase ?? false}
      onchange={(ignoreCase) => onchange({ ignoreCase })}
    />
    <Check
      label="Merge duplicates"
      title="Add up rows or columns with the same label"
      checked={options.mergeDuplicates ?? false}
      onchange={(mergeDuplicates) => onchange({ mergeDuplicates })}
    />
    <button class="link" onclick={() => onreset({ sheet: preview.sheet })}>Detect again</button>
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
