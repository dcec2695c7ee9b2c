<script lang="ts">
  import type { Words } from '../../core/language/words';
  import { LIST_ROLES, type ColumnChoice, type ImportOptions, type ListRole } from '../../core/model/files/imported';

  interface Props {
    menus: Record<ListRole, ColumnChoice[]>;
    words: Words;
    onchoose: (role: ListRole, changes: ImportOptions) => void;
  }

  const { menus, words, onchoose }: Props = $props();
  const { t } = $derived(words);
  const id = $props.id();
</script>

{#snippet group(choices: ColumnChoice[], isLikely: boolean)}
  {#if choices.some((choice) => choice.isLikely === isLikely)}
    <optgroup label={t(isLikely ? 'preview-menu-likely' : 'preview-menu-others')}>
      {#each choices as choice, at (at)}
        {#if choice.isLikely === isLikely}
          <option value={at}>{t('preview-menu-entry', { name: choice.name, size: choice.size })}</option>
        {/if}
      {/each}
    </optgroup>
  {/if}
{/snippet}

<div class="menus">
  {#each LIST_ROLES as role (role)}
    {@const choices = menus[role]}
    <div class="field">
      <span><label for="{id}-{role}">{t(`preview-menu-${role}`)}</label></span>
      <select
        id="{id}-{role}"
        class={role}
        bind:value={() => choices.findIndex(({ isChosen }) => isChosen), (at) => onchoose(role, choices[at].changes)}
      >
        {@render group(choices, true)}
        {@render group(choices, false)}
      </select>
    </div>
  {/each}
</div>

<style>
  .menus {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 14px;
  }
  /* The colours of their columns in the sheet. */
  select {
    background: var(--role-data);
    text-overflow: ellipsis;
  }
  .object {
    background: var(--role-labels);
  }
  optgroup {
    background: var(--surface);
  }
</style>
