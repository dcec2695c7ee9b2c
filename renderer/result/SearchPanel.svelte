<script lang="ts">
  import type { Generation } from '../../core/model/results/result';
  import { t } from '../state/workspace.svelte';
  import LinePlot from './LinePlot.svelte';

  const { history }: { history: Generation[] } = $props();

  const blocks = $derived(history.filter(({ step }) => step === 'blocks'));
  const permutation = $derived(history.filter(({ step }) => step === 'permutation'));
  const fitness = (generations: Generation[]): [string, number[]][] => [
    [t('result-search-best'), generations.map(({ best }) => best)],
    [t('result-search-average'), generations.map(({ average }) => average)],
  ];
</script>

<div>
  <LinePlot title={t('result-search-blocks')} isScore lines={fitness(blocks)} />
  <LinePlot
    title={t('result-search-classes')}
    lines={[
      [t('items', { side: 'stages' }), blocks.map(({ stages }) => stages ?? 0)],
      [t('result-search-groups'), blocks.map(({ groups }) => groups ?? 0)],
    ]}
  />
  <LinePlot title={t('result-search-order')} isScore lines={fitness(permutation)} />
</div>

<style>
  div {
    display: flex;
    gap: 20px;
    height: 100%;
  }
</style>
