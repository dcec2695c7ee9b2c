import { t } from '../state/workspace.svelte';

/** What a field shows for several items at once: their value if they agree. */
export function sharedValue(values: string[]): { value: string; placeholder?: string } {
  return values.every((value) => value === values[0])
    ? { value: values[0] }
    : { value: '', placeholder: t('inspector-various') };
}
