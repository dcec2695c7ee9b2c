<script lang="ts">
  import type { Generation } from '../../core/model/results/result';
  import LinePlot from './LinePlot.svelte';

  const { history }: { history: Generation[] } = $props();

  const blocks = $derived(history.filter(({ step }) => step === 'blocks'));
  const permutation = $derived(history.filter(({ step }) => step === 'permutation'));
  const fitness = (generations: Generation[]): Record<string, number[]> => ({
    best: generations.map(({ best }) => best),
    average: generations.map(({ average }) => average),
  });
</script>

<div>
  <LinePlot title="Misfit of the blocks" series={fitness(blocks)} />
  <LinePlot
    title="Number of"
    series={{ stages: blocks.map(({ stages }) => stages ?? 0), groups: blocks.map(({ groups }) => groups ?? 0) }}
  />
  <LinePlot title="Misfit of the order" series={fitness(permutation)} />
</div>

<style>
  div {
    display: flex;
    gap: 20px;
    height: 100%;
  }
</style>
