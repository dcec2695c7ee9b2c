<script lang="ts">
  interface Props {
    label: string;
    value: string;
    placeholder?: string;
    multiline?: boolean;
    /** The id of a list of suggestions. */
    list?: string;
    onchange: (text: string) => unknown;
  }

  const { label, value, placeholder, multiline = false, list, onchange }: Props = $props();

  /** Afterwards the field shows what the project holds, which may be the old text if the new was refused. */
  function commit({ currentTarget }: { currentTarget: HTMLInputElement | HTMLTextAreaElement }): void {
    onchange(currentTarget.value);
    if (currentTarget.isConnected) currentTarget.value = value;
  }
</script>

<label class="field">
  <span>{label}</span>
  {#if multiline}
    <textarea rows="2" {value} {placeholder} onchange={commit}></textarea>
  {:else}
    <input type="text" {value} {placeholder} {list} onchange={commit} />
  {/if}
</label>
