<script lang="ts" module>
  import type { Edit } from '../../core/edits/edit';
  import type { Phrase } from '../../core/language/message';
  import type { Project } from '../../core/model/project';

  export interface Entry {
    label: string;
    /** What it is made of. */
    detail?: Phrase;
    reason: string;
    select: () => void;
    takeBack: (project: Project) => Edit;
  }
</script>

<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { say, t, workspace } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';

  const { heading, entries }: { heading: string; entries: Entry[] } = $props();

  const AT_A_TIME = 30;
  let shown = $state(AT_A_TIME);
</script>

{#if entries.length > 0}
  <h3>{heading}</h3>
  <ul aria-label={heading}>
    {#each entries.slice(0, shown) as { label, detail, reason, select, takeBack }, at (at)}
      <li class="row">
        <div class="grow">
          <button class="link" onclick={select}>{label}</button>
          {#if detail}<p class="muted small">{say(detail)}</p>{/if}
          {#if reason}<p class="small"><i>{reason}</i></p>{/if}
        </div>
        <IconButton icon={X} label={t('typology-take-back', { label })} onclick={() => workspace.edit(takeBack)} />
      </li>
    {/each}
  </ul>
  {#if entries.length > shown}
    <button class="link" onclick={() => (shown += AT_A_TIME)}>
      {t('ui-show-more', { count: entries.length - shown })}
    </button>
  {/if}
{/if}

<style>
  li.row {
    align-items: start;
    overflow-wrap: anywhere;
  }
  .grow {
    padding-block: 4px;
  }
</style>
