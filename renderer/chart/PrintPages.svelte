<script lang="ts">
  import { flushSync } from 'svelte';
  import { printedPages, type Page } from '../../core/chart/pages/pages';
  import { workspace } from '../state/workspace.svelte';
  import PageView from './PageView.svelte';

  const PIXELS_PER_POINT = 96 / 72;
  const paper = new CSSStyleSheet();
  document.adoptedStyleSheets = [paper];
  let pages: Page[] = $state.raw([]);

  /** The pages exist only while printing, and are those of the PDF export. */
  function prepare(): void {
    const { chartInput, outputWords } = workspace;
    if (!chartInput) return;
    const { count, at } = printedPages({ ...chartInput, words: outputWords });
    pages = Array.from({ length: count }, (_, index) => at(index));
    const [width, height] = [pages[0].size.width, pages[0].size.height].map((points) => Math.ceil(points) + 1);
    paper.replaceSync(`@page { size: ${width}pt ${height}pt; margin: 0; }`);
    flushSync();
  }
</script>

<svelte:window onbeforeprint={prepare} onafterprint={() => (pages = [])} />

<div class="print">
  {#each pages as page (page)}<PageView {page} zoom={PIXELS_PER_POINT} />{/each}
</div>

<style>
  .print {
    display: none;
  }
  @media print {
    .print {
      display: block;
    }
    :global(html),
    :global(body) {
      height: auto !important;
      overflow: visible !important;
      background: #fff !important;
      color-scheme: light;
    }
  }
</style>
