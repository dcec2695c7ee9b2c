<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { markLines, useMark } from '../../core/edits/knowledge/hints';
  import { marksOf } from '../../core/interpretation/evidence/knowledge';
  import { inheritedMark } from '../hints/inherited';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import IconButton from '../ui/IconButton.svelte';

  const STATUS_CODES = {
    'switched off': 'knowledge-switched-off',
    'set aside': 'knowledge-set-aside',
    contradicted: 'knowledge-spoken-against',
  } as const;
  const { project, result } = $derived(workspace);
  const marks = $derived(marksOf(project, result));
</script>

<table class="list" aria-label={t('hints-list')}>
  <tbody>
    {#each marks as { id, label, end, status } (id)}
      {@const inherited = inheritedMark(project, id)}
      <tr>
        <td>
          <Check
            label={t(`hints-is-${end}`, { label })}
            title={t('hints-untick')}
            checked={status !== 'switched off'}
            onchange={(used) => workspace.edit(useMark(project, id, used))}
          />
        </td>
        <td class="small" class:against={status === 'contradicted'}>
          {status === 'in use' ? '' : t(STATUS_CODES[status])}
        </td>
        <td class="number">
          {#if inherited}<span class="muted small">{say(inherited)}</span>{:else}<IconButton
              icon={Trash}
              label={t('hints-remove', { label })}
              onclick={() => workspace.edit(markLines(project, [id], null))}
            />{/if}
        </td>
      </tr>
    {:else}
      <tr><td class="muted">{t('hints-none')}</td></tr>
    {/each}
  </tbody>
</table>

<style>
  td {
    vertical-align: middle;
  }
  .against {
    color: var(--warning);
    font-weight: 700;
  }
</style>
