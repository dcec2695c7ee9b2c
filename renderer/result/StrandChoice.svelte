<script lang="ts">
  import type { Strand } from '../../core/interpretation/strands';
  import type { Id } from '../../core/model/records/table';
  import { t } from '../state/workspace.svelte';
  import Choice from '../ui/Choice.svelte';

  const { strands, value, onchange }: { strands: Strand[]; value: Id | null; onchange: (strand: Id | null) => void } =
    $props();
</script>

{#if strands.length > 0}
  <Choice
    label={t('result-show-strand')}
    value={strands.some(({ id }) => id === value) ? value : null}
    options={[
      [null, t('result-all-strands')],
      ...strands.map(({ id, name }) => [id, t('series-named', { name })] as const),
    ]}
    {onchange}
  />
{/if}
