<script lang="ts" generics="Value">
  interface Props {
    label: string;
    value: Value;
    /** Each value with its words; a record serves where the values are strings. */
    options: readonly (readonly [Value, string])[] | Record<Value & string, string>;
    title?: string;
    disabled?: boolean;
    onchange: (value: Value) => void;
  }

  const { label, value, options, title, disabled = false, onchange }: Props = $props();
  const entries = $derived((Array.isArray(options) ? options : Object.entries(options)) as [Value, string][]);
  const id = $props.id();
</script>

<div class="field" {title}>
  <span><label for={id}>{label}</label></span>
  <select
    {id}
    {disabled}
    bind:value={() => entries.findIndex(([candidate]) => candidate === value), (index) => onchange(entries[index][0])}
  >
    {#each entries as [, words], index (index)}
      <option value={index}>{words}</option>
    {/each}
  </select>
</div>
