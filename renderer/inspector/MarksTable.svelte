<script lang="ts">
  import type { Characteristic } from '../../core/kernel/characteristic';
  import type { Attribute } from '../../core/model/records/table';
  import { percent } from '../../core/wording';
  import { say } from '../state/workspace.svelte';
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
  <h3>{say(label)}</h3>
  {#if marks.length > 0}
    <table class="list" aria-label={say(label)}>
      <thead>
        <tr>
          <th>{say(`Share of ${shareOf}`)}</th>
          <th class="number">Here</th>
          <th class="number">Elsewhere</th>
        </tr>
      </thead>
      <tbody>
        {#each marks as { column, inside, outside, exclusive, finds, recorded } (column)}
          <tr>
            <td><ItemLink axis="attributes" id={attributes[column].id} label={attributes[column].label} /></td>
            <td class="number" title={say(`In ${finds} of ${recorded} objects`)}>{percent(inside)}</td>
            <td class="number">
              {#if exclusive}<b title="It occurs nowhere else">none</b>{:else}{percent(outside)}{/if}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {:else}
    <p class="muted">{say('No attribute is clearly commoner here than elsewhere.')}</p>
  {/if}
</div>
