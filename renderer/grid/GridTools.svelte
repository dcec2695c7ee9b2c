<script lang="ts">
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { selection } from '../state/selection.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { ZOOM_STEPS, type Zoom } from './geometry';
  import type { GridModel } from './model';

  interface Props {
    model: GridModel;
    zoom: Zoom;
    /** The size of a cell on screen, which "fit" leaves open. */
    pitch: () => number;
  }

  let { model, zoom = $bindable(), pitch }: Props = $props();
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

<span class="grow"></span>
<span class="muted small" role="status">
  {query.trim() ? (matches.length > 0 ? `${current + 1} of ${matches.length}` : 'Not found') : ''}
</span>
<input
  type="search"
  aria-label="Find a label, field or note"
  placeholder="Find"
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
<div class="row zoom">
  <IconButton
    icon={ZoomOut}
    label="Zoom out"
    disabled={zoom === ZOOM_STEPS[0]}
    onclick={() => (zoom = ZOOM_STEPS.findLast((step) => step < pitch()) ?? zoom)}
  />
  <IconButton
    icon={ZoomIn}
    label="Zoom in"
    disabled={zoom === ZOOM_STEPS.at(-1)}
    onclick={() => (zoom = ZOOM_STEPS.find((step) => step > pitch()) ?? zoom)}
  />
  <button onclick={() => (zoom = zoom === 'fit' ? 17 : 'fit')}>{zoom === 'fit' ? 'Show labels' : 'Show all'}</button>
</div>

<style>
  .zoom button {
    width: 96px;
  }
  input {
    width: 120px;
  }
  .zoom {
    gap: 0;
  }
</style>
