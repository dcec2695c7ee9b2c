<script lang="ts">
  import { counted } from '../../core/wording';

  /** A stage or a strand in its list. */
  interface Props {
    name: string;
    colour: string;
    objects: number;
    detail: string;
    /** The attributes that mark it. */
    marks: string;
    selected: boolean;
    onclick: () => void;
  }

  const { name, colour, objects, detail, marks, selected, onclick }: Props = $props();
</script>

<button aria-pressed={selected} style:border-left-color={colour} {onclick}>
  <span class="row"><b class="grow clip">{name}</b><span class="muted small">{counted(objects, 'object')}</span></span>
  {#if detail}<span class="small">{detail}</span>{/if}
  <span class="muted small marks">{marks}</span>
</button>

<style>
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
