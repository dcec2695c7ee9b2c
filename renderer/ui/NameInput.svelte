<script lang="ts">
  /** Renames something in place. */
  interface Props {
    label: string;
    name: string;
    /** Takes the focus after Enter or Escape. */
    successor: () => HTMLElement | null;
    /** Gets `null` if the name is unchanged, or Escape was pressed. */
    ondone: (name: string | null) => void;
  }

  const { label, name, successor, ondone }: Props = $props();

  let isCancelled = false;

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    // Or Escape would also close the list that this stands in.
    event.preventDefault();
    isCancelled = event.key === 'Escape';
    successor()?.focus();
  }

  function begin(input: HTMLInputElement): void {
    input.focus();
    input.select();
  }
</script>

<input
  type="text"
  class="grow"
  aria-label={label}
  value={name}
  {@attach begin}
  {onkeydown}
  onblur={({ currentTarget: { value } }) => ondone(isCancelled || value === name ? null : value)}
/>
