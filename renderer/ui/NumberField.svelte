<script lang="ts" generics="Value extends number | null">
  import type * as z from 'zod';

  interface Props {
    label: string;
    value: Value;
    /** Says which numbers are allowed, and what a blank field means. */
    schema: z.ZodType<Value>;
    placeholder?: string;
    title?: string;
    onchange: (value: Value) => void;
  }

  const { label, value, schema, placeholder, title, onchange }: Props = $props();
  let complaint = $state('');

  function commit({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const checked = schema.safeParse(currentTarget.value === '' ? undefined : currentTarget.valueAsNumber);
    complaint = checked.success ? '' : `Not changed. ${checked.error.issues[0].message}.`;
    if (checked.success) onchange(checked.data);
    currentTarget.value = String(value ?? '');
  }
</script>

<label class="field grow" {title}>
  <span>{label}</span>
  <input type="number" step="any" {value} {placeholder} onchange={commit} />
  {#if complaint}<small role="alert">{complaint}</small>{/if}
</label>

<style>
  label {
    flex-basis: auto;
  }
  input {
    width: 100%;
  }
  small {
    color: var(--danger);
  }
</style>
