<script lang="ts">
  import { cleanLabel } from '../../core/model/records/cell-text';
  import { t } from '../state/workspace.svelte';
  import NameInput from '../ui/NameInput.svelte';

  /** A stage or a strand in its list. */
  interface Props {
    name: string;
    colour: string;
    objects: number;
    detail: string;
    /** The attributes that mark it. */
    marks: string;
    selected: boolean;
    renaming: boolean;
    onselect: (selected: boolean) => void;
    /** Without it, the name is fixed. */
    onrename?: (name: string) => void;
  }

  let { name, colour, objects, detail, marks, selected, renaming = $bindable(), onselect, onrename }: Props = $props();
  let card: HTMLElement;

  function begin(): void {
    onselect(true);
    renaming = onrename !== undefined;
  }

  function end(next: string | null): void {
    renaming = false;
    if (next !== null) onrename?.(cleanLabel(next));
  }
</script>

<div class="card">
  {#if renaming}<div class="row name">
      <NameInput label={t('stages-new-name')} {name} successor={() => card} ondone={end} />
    </div>{/if}
  <button
    aria-pressed={selected}
    title={onrename && t('stages-rename-about')}
    style:border-left-color={colour}
    bind:this={card}
    onclick={() => onselect(!selected)}
    ondblclick={begin}
    onkeydown={({ key }) => key === 'F2' && begin()}
  >
    <span class="row">
      <b class="grow clip">{name}</b><span class="muted small">
        {t('items-counted', { side: 'objects', count: objects })}
      </span>
    </span>
    {#if detail}<span class="small">{detail}</span>{/if}
    <span class="muted small marks">{marks}</span>
  </button>
</div>

<style>
  .card {
    position: relative;
  }
  .name {
    position: absolute;
    inset: 1px 1px 1px 5px;
    padding: 0 6px;
    border-radius: var(--radius);
    background: var(--accent-soft);
  }
  button {
    flex-direction: column;
    align-items: stretch;
    gap: 0;
    width: 100%;
    padding: 6px 10px;
    border-left-width: 5px;
    text-align: left;
    white-space: normal;
  }
  .marks {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
</style>
