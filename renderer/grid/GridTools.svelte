<script lang="ts">
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { t } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import FindBox from './FindBox.svelte';
  import { NUMBERED_PITCH, ZOOM_STEPS, type Zoom } from './geometry';
  import type { GridModel } from './model';

  interface Props {
    model: GridModel;
    zoom: Zoom;
    /** The size of a cell on screen, which "fit" leaves open. */
    pitch: () => number;
  }

  let { model, zoom = $bindable(), pitch }: Props = $props();
</script>

<span class="grow"></span>
<FindBox {model} />
<div class="row zoom">
  <IconButton
    icon={ZoomOut}
    label={t('grid-zoom-out')}
    disabled={zoom === ZOOM_STEPS[0]}
    onclick={() => (zoom = ZOOM_STEPS.findLast((step) => step < pitch()) ?? zoom)}
  />
  <IconButton
    icon={ZoomIn}
    label={t('grid-zoom-in')}
    disabled={zoom === ZOOM_STEPS.at(-1)}
    onclick={() => (zoom = ZOOM_STEPS.find((step) => step > pitch()) ?? zoom)}
  />
  <button onclick={() => (zoom = zoom === 'fit' ? NUMBERED_PITCH : 'fit')}>
    {t(zoom === 'fit' ? 'grid-show-labels' : 'grid-show-all')}
  </button>
</div>

<style>
  .zoom button {
    min-width: 96px;
  }
  .zoom {
    gap: 0;
  }
</style>
