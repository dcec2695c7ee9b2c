<script lang="ts">
  import {
    accepting,
    isOnlyNamed,
    isRenaming,
    withVerdict,
    type Key,
    type Kind,
    type Mode,
    type Verdicts,
  } from '../../core/edits/updating/changes';
  import type { Offers } from '../../core/edits/updating/update';
  import { sum } from '../../core/math/arrays';
  import { workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import ChangeChoices from './ChangeChoices.svelte';

  interface Props {
    mode: Mode;
    offers: Offers;
    onback: () => void;
    ondone: () => void;
  }

  const { mode, offers, onback, ondone }: Props = $props();
  const { say, t } = $derived(workspace.recordWords);

  let verdicts = $state.raw<Verdicts>({});
  /** Kept apart, because only these make it necessary to compare again. */
  let onRenamings = $state.raw<Verdicts>({});
  const offer = $derived(offers(accepting(onRenamings)));
  const accepts = $derived(accepting(verdicts));
  const counts = $derived(
    offer.groups.map(({ kind, changes }) => changes.filter(({ key }) => accepts(kind, key)).length),
  );
  const offered = $derived(sum(offer.groups.map(({ kind, changes }) => (isOnlyNamed(kind) ? 0 : changes.length))));

  function decide(kind: Kind, isAccepted: boolean, key?: Key): void {
    verdicts = withVerdict(verdicts, kind, isAccepted, key);
    if (isRenaming(kind)) onRenamings = verdicts;
  }

  function apply(): void {
    if (workspace.edit(() => offer.edit(accepts))) ondone();
  }
</script>

<Dialog title={t(mode === 'add' ? 'update-add-title' : 'preview-changes-title')} wide onclose={onback}>
  <p class="muted">{t(mode === 'add' ? 'update-add-about' : 'update-about')}</p>
  {#each offer.notes as note, at (at)}<p class="notice">{say(note)}</p>{/each}
  {#each offer.groups as group, at (group.kind)}
    <ChangeChoices
      {group}
      {accepts}
      accepted={counts[at]}
      ondecide={(isAccepted, key) => decide(group.kind, isAccepted, key)}
    />
  {:else}
    <p>{t(mode === 'add' ? 'update-add-none' : 'preview-changes-none')}</p>
  {/each}

  {#snippet footer()}
    <span class="grow muted" role="status">
      {offered > 0 ? t('update-accepted', { count: sum(counts), offered }) : ''}
    </span>
    <button onclick={onback}>{t('preview-changes-back')}</button>
    <button class="primary" disabled={sum(counts) === 0} onclick={apply}>
      {t(mode === 'add' ? 'update-add-apply' : 'preview-changes-apply')}
    </button>
  {/snippet}
</Dialog>
