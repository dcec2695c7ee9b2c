<script lang="ts">
  import { selection } from '../state/selection.svelte';
  import { t } from '../state/workspace.svelte';
  import type { GridModel } from './model';

  const { model }: { model: Pick<GridModel, 'objects' | 'attributes'> } = $props();
  let input: HTMLInputElement;
  let query = $state('');
  let current = $state(0);

  const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const matches = $derived.by(() => {
    const wanted = fold(query.trim());
    if (!wanted) return [];
    const found = [
      ...model.objects.map((object) => ({
        label: object.label,
        texts: [object.notes, ...Object.values(object.fields)],
        spot: [object.id, null] as const,
      })),
      ...model.attributes.map((attribute) => ({
        label: attribute.label,
        texts: [attribute.notes, attribute.category],
        spot: [null, attribute.id] as const,
      })),
    ].filter(({ label, texts }) => [label, ...texts].some((text) => fold(text).includes(wanted)));
    return found.sort((a, b) => Number(fold(b.label) === wanted) - Number(fold(a.label) === wanted));
  });

  function show(index: number): void {
    if (matches.length === 0) return;
    current = (index + matches.length) % matches.length;
    const [object, attribute] = matches[current].spot;
    selection.pick(object, attribute);
  }

  function onShortcut(event: KeyboardEvent): void {
    if (event.key !== 'f' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    input.focus();
    input.select();
  }
</script>

<svelte:window onkeydown={onShortcut} />

<span class="muted small" role="status">
  {query.trim()
    ? matches.length > 0
      ? t('part-of', { part: current + 1, whole: matches.length })
      : t('grid-not-found')
    : ''}
</span>
<input
  type="search"
  aria-label={t('grid-find-label')}
  placeholder={t('grid-find')}
  bind:this={input}
  bind:value={
    () => query,
    (text) => {
      query = text;
      show(0);
    }
  }
  onkeydown={(event) => event.key === 'Enter' && show(current + (event.shiftKey ? -1 : 1))}
/>

<style>
  input {
    width: 120px;
  }
</style>
