<script lang="ts">
  import { endsEditing } from '../grid/keyboard';
  import { t } from '../state/workspace.svelte';
  import type { ListEditing } from './list-editing.svelte';

  /** `count` lines have the value that is being corrected. */
  const { editing, count, ondone }: { editing: ListEditing; count: number; ondone: () => void } = $props();

  const isEverywhere = $derived(editing.mode === 'everywhere');

  function begin(input: HTMLInputElement): void {
    input.focus({ preventScroll: true });
    // The text arrives with the binding, after this.
    if (isEverywhere) queueMicrotask(() => input.select());
  }

  function onkeydown(event: KeyboardEvent): void {
    if (endsEditing(event, editing, editing.mode === 'typing')) ondone();
  }
</script>

<input
  type="text"
  aria-label={isEverywhere ? t('list-correct-all', { count }) : t('table-editor-value')}
  {@attach begin}
  bind:value={() => editing.draft ?? '', (text) => (editing.draft = text)}
  {onkeydown}
  onblur={() => editing.commit()}
/>
{#if isEverywhere}<span class="notice small" aria-hidden="true">{t('list-correct-all', { count })}</span>{/if}

<style>
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    min-height: 0;
    padding: 0 5px;
    border: 2px solid var(--accent);
    border-radius: 2px;
    outline: none;
    color: var(--ink);
  }
  span {
    position: absolute;
    top: 100%;
    left: 0;
    padding-block: 0;
    box-shadow: var(--shadow);
  }
</style>
