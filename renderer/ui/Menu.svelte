<script lang="ts" generics="Value">
  /** A list whose entries act at once, and which then shows its label again. */
  interface Props {
    label: string;
    options: readonly (readonly [Value, string])[];
    title?: string;
    onchoose: (value: Value) => void;
  }

  const { label, options, title, onchoose }: Props = $props();

  function choose({ currentTarget }: { currentTarget: HTMLSelectElement }): void {
    const [value] = options[Number(currentTarget.value)];
    currentTarget.value = '';
    onchoose(value);
  }
</script>

<select aria-label={label} {title} onchange={choose}>
  <option value="" selected hidden>{label}…</option>
  {#each options as [, words], index (index)}<option value={index}>{words}</option>{/each}
</select>

<style>
  select {
    border-color: var(--line);
  }
</style>
