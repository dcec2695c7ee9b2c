<script lang="ts" generics="Value extends number | null">
  import type * as z from 'zod';
  import type { Phrase } from '../../core/language/message';
  import { withSign } from '../../core/model/records/decimal-sign';
  import { readTypedNumber } from '../../core/model/records/typed-number';
  import { messages } from '../state/messages.svelte';
  import { t, workspace } from '../state/workspace.svelte';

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
  const shown = $derived(withSign(String(value ?? ''), workspace.decimal));
  let complaint = $state.raw<Phrase>('');

  // The old value is back in the field, so the complaint is past once anything else has changed.
  $effect(() => {
    void workspace.project;
    complaint = '';
  });

  function commit({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const typed = readTypedNumber(currentTarget.value, schema, workspace.decimal);
    complaint = 'complaint' in typed ? typed.complaint : '';
    if ('value' in typed) onchange(typed.value);
    if ('value' in typed && typed.reading) messages.show('warning', typed.reading);
    currentTarget.value = shown;
  }
</script>

<label class="field grow" {title}>
  <span>{label}</span>
  <!-- A number input drops whichever decimal sign is not its locale's, and so turns 82,5 into 825. -->
  <input
    type="text"
    inputmode="decimal"
    value={shown}
    {placeholder}
    onchange={commit}
    oninput={() => (complaint = '')}
  />
  {#if complaint}<small role="alert">{t('ui-not-changed', { reason: complaint })}</small>{/if}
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
