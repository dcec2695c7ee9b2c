<script lang="ts">
  import type { SvelteMap } from 'svelte/reactivity';
  import type { Dated } from '../../core/edits/placing/dating';
  import { matchable, namesOf } from '../../core/edits/placing/match';
  import { message, quoted } from '../../core/language/message';
  import type { Id } from '../../core/model/records/table';
  import { messages } from '../state/messages.svelte';
  import { t } from '../state/workspace.svelte';
  import LongList from '../ui/LongList.svelte';

  const { dated, chosen }: { dated: Dated; chosen: SvelteMap<string, Id> } = $props();

  const { project, result } = $derived(dated);
  const open = $derived(dated.names.filter(({ holders, match }) => holders > 0 && (!match || match.by === 'user')));
  const list = $props.id();

  function choose(name: string, field: HTMLInputElement): void {
    const text = field.value.trim();
    const found = text ? namesOf(project).find(text) : null;
    if (found) chosen.set(name, found.source.id);
    else chosen.delete(name);
    if (text && !found) messages.show('problem', message('new-finds-no-such', { label: quoted(text) }));
    else messages.clearAlert();
    field.value = found?.source.label ?? '';
  }
</script>

{#if open.length > 0}
  <section class="stack">
    <h3>{t('new-finds-unknown-heading')}</h3>
    <p class="muted small">{t('new-finds-match-about')}</p>
    <LongList
      label={t('new-finds-unknown-heading')}
      headings={[t('new-finds-in-file'), t('new-finds-holders'), t('new-finds-counts-as')]}
      items={open}
    >
      {#snippet cells({ name, holders, match, suggestions })}
        <td>{name}</td>
        <td>{holders}</td>
        <td>
          <input
            type="text"
            {list}
            aria-label={t('new-finds-match', { name })}
            placeholder={t('new-finds-is-unknown')}
            value={match?.source.label ?? ''}
            onchange={({ currentTarget }) => choose(name, currentTarget)}
          />
          {#each match ? [] : suggestions as { source } (source.id)}
            <button class="link small" onclick={() => chosen.set(name, source.id)}>
              {t('new-finds-take', { label: quoted(source.label) })}
            </button>
          {/each}
        </td>
      {/snippet}
    </LongList>
    <datalist id={list}>
      {#each matchable(project, result) as { source } (source.id)}<option value={source.label}></option>{/each}
    </datalist>
  </section>
{/if}

<style>
  section {
    flex: 0 0 380px;
    min-width: 0;
  }
  td {
    overflow-wrap: anywhere;
    vertical-align: baseline;
  }
  td:last-child {
    width: 170px;
  }
  input {
    width: 100%;
  }
  button {
    display: block;
    text-align: left;
  }
</style>
