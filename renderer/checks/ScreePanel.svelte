<script lang="ts">
  import type { ChartInput } from '../../core/chart/drawing';
  import { asKind } from '../../core/chart/layout';
  import ExportLink from '../plots/ExportLink.svelte';
  import Plot from '../plots/Plot.svelte';
  import { t } from '../state/workspace.svelte';

  const { input }: { input: ChartInput } = $props();

  let width = $state(0);
</script>

<div class="stack">
  <h3>{t('tab-ca-scree')}</h3>
  <div role="region" aria-label={t('tab-ca-scree')} bind:clientWidth={width}>
    {#if width > 0}<Plot
        input={{ ...asKind(input, 'scree'), fillsArea: true, paperWidth: 200 }}
        {width}
        height={200}
      />{/if}
  </div>
  <p class="muted small">
    {t('tab-ca-scree-about')}
  </p>
  <ExportLink kind="scree" />
</div>
