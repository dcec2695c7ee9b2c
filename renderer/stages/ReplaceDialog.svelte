<script lang="ts">
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { namedStages } from '../../core/interpretation/own-stages';
  import { listed, quoted } from '../../core/language/message';
  import { sum } from '../../core/math/arrays';
  import { t, workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { fateOfNames, freshEdit, renamings, resultAfter, seenRestoreEdit } from './replacing';
  import StagesBeside from './StagesBeside.svelte';

  /** Shows the computed stages, or those that the run kept, beside the user's before they replace them. */
  const { result, by, onclose }: { result: Interpretation; by: 'fresh' | 'restore'; onclose: () => void } = $props();

  let withNames = $state(false);
  const edit = $derived(by === 'fresh' ? freshEdit(workspace.project, result, withNames) : seenRestoreEdit(result));
  const next = $derived(resultAfter(workspace.project, edit));
  const moves = $derived(renamings(result, next));
  const dropped = $derived(fateOfNames(result, next).dropped.map(({ name }) => quoted(name)));
  const renamed = $derived(t('own-renamed', { count: sum(moves.map(({ labels }) => labels.length)) }));

  function replace(): void {
    if (workspace.edit(edit)) onclose();
  }
</script>

<Dialog title={t(`own-${by}-title`)} wide {onclose}>
  <p>{t(by === 'fresh' ? 'own-fresh-about' : 'own-restore-touches')}</p>
  {#if by === 'fresh' && namedStages(result).length > 0}
    <Check label={t('own-carry')} checked={withNames} onchange={(is) => (withNames = is)} />
  {/if}
  <StagesBeside
    sides={[
      { heading: t('own-column'), result },
      { heading: t(`own-${by}-column`), result: next },
    ]}
  />
  {#if dropped.length > 0}<p class="notice small" role="note">
      {t('own-dropped', { names: listed(dropped, 12) })}
    </p>{/if}
  {#if moves.length > 0}
    <h3>{renamed}</h3>
    <table class="list small" aria-label={renamed}>
      <thead>
        <tr><th>{t('own-now')}</th><th>{t('own-then')}</th><th>{t('items-heading', { side: 'objects' })}</th></tr>
      </thead>
      <tbody>
        {#each moves as { from, to, labels }, index (index)}
          <tr><td class="name">{from}</td><td class="name">{to}</td><td>{labels.join(', ')}</td></tr>
        {/each}
      </tbody>
    </table>
  {:else}
    <p>{t('own-none-renamed')}</p>
  {/if}

  {#snippet footer()}
    <button onclick={onclose}>{t('cancel')}</button>
    <button class="primary" onclick={replace}>{t(by === 'fresh' ? 'own-replace' : 'own-restore')}</button>
  {/snippet}
</Dialog>

<style>
  td {
    vertical-align: top;
  }
  .name {
    width: 15%;
    overflow-wrap: anywhere;
  }
</style>
