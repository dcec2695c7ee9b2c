<script lang="ts">
  import type { Characteristic } from '../../core/kernel/characteristic';
  import { percent } from '../../core/language/message';
  import type { Attribute } from '../../core/model/records/table';
  import { say, t } from '../state/workspace.svelte';
  import ItemLink from '../ui/ItemLink.svelte';

  /** The attributes that mark a stage or a strand. */
  interface Props {
    label: string;
    marks: Characteristic[];
    attributes: Attribute[];
    shareOf: 'counts' | 'objects';
  }

  const { label, marks, attributes, shareOf }: Props = $props();
</script>

<div class="stack">
  <h3>{label}</h3>
  {#if marks.length > 0}
    <table class="list" aria-label={label}>
      <thead>
        <tr>
          <th>{t(`inspector-share-of-${shareOf}`)}</th>
          <th class="number">{t('inspector-here')}</th>
          <th class="number">{t('inspector-elsewhere')}</th>
        </tr>
      </thead>
      <tbody>
        {#each marks as { column, inside, outside, exclusive, finds, recorded } (column)}
          <tr>
            <td><ItemLink axis="attributes" id={attributes[column].id} label={attributes[column].label} /></td>
            <td class="number" title={t('inspector-found-in', { finds, count: recorded })}>{say(percent(inside))}</td>
            <td class="number">
              {#if exclusive}<b title={t('inspector-nowhere-tip')}>{t('inspector-nowhere')}</b>{:else}{say(
                  percent(outside),
                )}{/if}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {:else}
    <p class="muted">{t('inspector-no-marks')}</p>
  {/if}
</div>
