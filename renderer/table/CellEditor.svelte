<script lang="ts">
  import type { Box } from '../../core/chart/shapes/scene';
  import type { TableEditing } from '../grid/editing.svelte';
  import { endsEditing } from '../grid/keyboard';
  import { t } from '../state/workspace.svelte';

  const { editing, box, ondone }: { editing: TableEditing; box: Box; ondone: () => void } = $props();

  const leastWidth = $derived.by(() => {
    if (editing.onLabel) return 200;
    return editing.onField ? 120 : 56;
  });

  /** In words, the arrows move the caret and not the cursor. */
  function isCaretKey(key: string): boolean {
    return editing.onLabel || (editing.onField && (key === 'ArrowLeft' || key === 'ArrowRight'));
  }

  function begin(input: HTMLInputElement): void {
    input.focus();
    // The text arrives with the binding, after this.
    if (editing.isReplacing) queueMicrotask(() => input.select());
  }

  function onkeydown(event: KeyboardEvent): void {
    if (endsEditing(event, editing, !isCaretKey(event.key))) ondone();
  }
</script>

<input
  type="text"
  aria-label={t(editing.onLabel ? 'table-editor-label' : 'table-editor-value')}
  style:left="{box.x - 1}px"
  style:top="{box.y + Math.max(-1, box.height - 25)}px"
  style:width="{Math.max(box.width, leastWidth)}px"
  {@attach begin}
  bind:value={() => editing.draft ?? '', (text) => editing.type(text)}
  {onkeydown}
  onblur={() => editing.commit()}
/>

<style>
  input {
    position: absolute;
    min-height: 24px;
    padding: 0 4px;
    border: 2px solid var(--accent);
    border-radius: 2px;
    outline: none;
    box-shadow: var(--shadow);
  }
</style>
