<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { FindList } from '../../core/model/records/find-list';
  import type { Id } from '../../core/model/records/table';
  import { nameOfColumn } from '../../core/tabulation/losses';
  import { t, workspace } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { choose } from './choosing';
  import ColumnChoice from './ColumnChoice.svelte';
  import { listOffers, without } from './offers';

  /** The attributes and the measure of an analysis of a find list. */
  const { list }: { list: FindList } = $props();

  const { project } = $derived(workspace);
  const { attributesBy, measure } = $derived(workspace.analysis.choices);
  const offers = $derived(listOffers(project, list));
  const by = $derived(attributesBy.length > 0 ? attributesBy : list.attributes);
  const [first, ...crossed] = $derived(by);
  const measures = $derived.by((): ['lines' | null, string][] => {
    const imported = list.measure.map((id) => nameOfColumn(project, id)).join(' + ');
    return imported
      ? [
          [null, imported],
          ['lines', t('choose-lines')],
        ]
      : [[null, t('choose-lines')]];
  });

  function cross(columns: Id[]): void {
    choose({ attributesBy: [...new Set(columns)] });
  }
</script>

<div class="stack tight">
  <ColumnChoice
    label={t('choose-attributes')}
    value={first}
    offer={offers.attributes}
    onchange={(column) => cross([column, ...crossed])}
  />
  {#each crossed as id (id)}
    {@const column = nameOfColumn(project, id)}
    <div class="row crossed">
      <span class="grow clip">× {column}</span>
      <IconButton
        icon={X}
        label={t('choose-uncross', { column })}
        onclick={() => cross(by.filter((other) => other !== id))}
      />
    </div>
  {/each}
  <ColumnChoice
    label={t('choose-cross')}
    offer={without(offers.attributes, by)}
    onchange={(column) => cross([...by, column])}
  />
</div>
<ColumnChoice
  label={t('choose-measure')}
  value={measure}
  own={measures}
  offer={without(offers.measure, list.measure.length === 1 ? list.measure : [])}
  onchange={(chosen) => choose({ measure: chosen })}
/>

<style>
  .tight {
    gap: 3px;
  }
  .crossed {
    padding-left: 10px;
  }
</style>
