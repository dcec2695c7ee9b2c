<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import type { ChartInput } from '../../core/chart/drawing';
  import { cropped, paginate } from '../../core/chart/pages/pages';
  import { LABEL_SIZE } from '../../core/chart/shapes/scene';
  import { POINTS_PER_MM } from '../../core/chart/shapes/svg';
  import { chartWarnings } from '../../core/chart/warnings';
  import { NONE_APART, withPlaced } from '../../core/interpretation/narrowing/with-placed';
  import { joined } from '../../core/language/message';
  import FindBox from '../grid/FindBox.svelte';
  import { changeChart } from '../plots/options';
  import PickLayer from '../plots/PickLayer.svelte';
  import Cautions from '../result/Cautions.svelte';
  import { rememberedFigure } from '../state/consequences';
  import { say, t, workspace } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import PageView from './PageView.svelte';

  const { input: whole }: { input: ChartInput } = $props();

  /** Beyond this many finds the whole chart is too slow to show, and too large to read. */
  const MOST_FINDS = 30_000;
  /** In pixels a point: the most that a chart opens at, and the most that it is zoomed in from. */
  const ZOOM = { opening: 2.2, most: 6, step: 1.5 };
  /** The desk's padding on both sides, and room for the sheet's shadow. */
  const DESK_MARGIN = 40;
  let [deskWidth, deskHeight, magnification, turned] = $state([0, 0, 1, 0]);
  let wantsPages = $state(false);

  const place = $derived(workspace.analysis.figurePlace);
  // Another figure opens whole, at its first page.
  $effect.pre(() => {
    void place;
    [magnification, turned] = [1, 0];
  });

  const figure = $derived(rememberedFigure(whole));
  const { input, chart, notes } = $derived(figure);
  const pages = $derived(paginate(figure));
  const onPaper = $derived(input.options.onePage || !['fit', 'width'].includes(input.options.page));
  const forcesPages = $derived(onPaper || (pages.count > 1 && input.result.matrix.rows.index.length > MOST_FINDS));
  const showsPages = $derived(forcesPages || (wantsPages && pages.count > 1));
  const index = $derived(Math.min(turned, pages.count - 1));
  const page = $derived(showsPages ? pages.at(index) : cropped(figure));
  const fitting = $derived(
    Math.min((deskWidth - DESK_MARGIN) / page.size.width, (deskHeight - DESK_MARGIN) / page.size.height),
  );
  const zoom = $derived(magnification * Math.min(ZOOM.opening, fitting));
  const [width, height] = $derived(
    [page.size.width, page.size.height].map((points) => Math.round(points / POINTS_PER_MM)),
  );
  const labelPoints = $derived(Number((page.scale * LABEL_SIZE).toFixed(1)));
  const warnings = $derived([...chartWarnings(input, chart), ...pages.warnings]);
</script>

<div class="toolbar">
  <span class="muted small">{t('page-measures', { width, height, points: labelPoints })}</span>
  {#if pages.count > 1 && !forcesPages}<button aria-pressed={wantsPages} onclick={() => (wantsPages = !wantsPages)}>
      {t('page-show-all', { count: pages.count })}
    </button>{/if}
  {#if showsPages && pages.count > 1}
    <IconButton
      icon={ChevronLeft}
      label={t('page-previous')}
      disabled={index === 0}
      onclick={() => (turned = index - 1)}
    />
    <span class="small">{t('page-number', { page: index + 1, pages: pages.count })}</span>
    <IconButton
      icon={ChevronRight}
      label={t('page-next')}
      disabled={index === pages.count - 1}
      onclick={() => (turned = index + 1)}
    />
  {/if}
  {#if pages.count > 1}<button onclick={() => changeChart({ onePage: true })}>{t('page-fit-one')}</button>{/if}
  <span class="grow"></span>
  <FindBox model={withPlaced(whole.project, whole.result, input.result.apart ?? NONE_APART)} />
  <IconButton
    icon={ZoomOut}
    label={t('chart-zoom-out')}
    disabled={magnification <= 1}
    onclick={() => (magnification = Math.max(1, magnification / ZOOM.step))}
  />
  <IconButton
    icon={ZoomIn}
    label={t('chart-zoom-in')}
    disabled={zoom > ZOOM.most}
    onclick={() => (magnification *= ZOOM.step)}
  />
</div>
<Cautions result={whole.result} more={warnings} />
{#if notes.length > 0}<p class="muted small notes" data-testid="economies">{say(joined(notes))}</p>{/if}
<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div
  class="desk"
  role="region"
  aria-label={t('chart-preview')}
  tabindex="0"
  bind:offsetWidth={deskWidth}
  bind:offsetHeight={deskHeight}
>
  <div class="sheet">
    <PageView {page} zoom={Math.max(0, zoom)}>
      {#if page.scene === chart}<PickLayer {input} {chart} />{/if}
    </PageView>
  </div>
</div>

<style>
  .notes {
    padding: 6px 10px;
  }
  .desk {
    display: flex;
    flex: 1;
    min-height: 0;
    padding: 16px;
    overflow: auto;
    background: var(--sunken);
    outline-offset: -2px;
  }
  .sheet {
    margin: auto;
    box-shadow: 0 1px 6px rgb(0 0 0 / 25%);
  }
</style>
