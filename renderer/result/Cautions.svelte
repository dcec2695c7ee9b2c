<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { confirmNames } from '../../core/edits/analyses/stage-names';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { STABILITY_MEANING, verdictOf } from '../../core/interpretation/verdict';
  import { otherWarnings } from '../../core/interpretation/words/statements';
  import type { Phrase } from '../../core/language/message';
  import { say, t, workspace } from '../state/workspace.svelte';
  import PointingDialog from './PointingDialog.svelte';
  import TimeCheck from './TimeCheck.svelte';

  /** The verdict and the warnings, above every view of a result. */
  interface Props {
    result: Interpretation;
    /** Warnings of the view itself. */
    more?: Phrase[];
    /** The codes of warnings that the view shows in a place of its own. */
    except?: string[];
  }

  const { result, more = [], except = [] }: Props = $props();

  /** More would crowd out the table. */
  const MOST_OPEN = 2;
  /** These have a link that settles them, so they come first and are not folded away. */
  const REMEDIES: Record<string, { label: 'own-confirm' | 'own-review'; run: () => unknown } | undefined> = {
    'stage-names-moved': { label: 'own-confirm', run: () => workspace.edit(confirmNames(result)) },
    'finds-point-elsewhere': { label: 'own-review', run: () => (reviewing = true) },
  };
  let [open, showsAll, reviewing] = $state([false, false, false]);
  const warnings = $derived(
    [
      ...otherWarnings(workspace.project, result).filter(({ code }) => !except.includes(code)),
      ...more.map((text) => ({ code: '', text })),
    ]
      .map(({ code, text }) => ({ text, remedy: workspace.analysis.finished ? undefined : REMEDIES[code] }))
      .sort((a, b) => Number(!a.remedy) - Number(!b.remedy)),
  );
  const alwaysShown = $derived(Math.max(1, warnings.filter(({ remedy }) => remedy).length));
  const folds = $derived(warnings.length > MOST_OPEN);
  const shown = $derived(folds && !showsAll ? warnings.slice(0, alwaysShown) : warnings);
  const { reliability, headline, meaning, doubts } = $derived(verdictOf(workspace.project, result));
  const Icon = $derived(doubts.length > 0 ? TriangleAlert : CircleCheck);
  const others = $derived(
    doubts.length > 1 ? t('result-more-doubts', { count: doubts.length - 1 }) : t('result-what-to-try'),
  );
</script>

<div class="verdict small" class:notice={doubts.length > 0} data-testid="reliability" data-reliability={reliability}>
  <Icon size={15} aria-hidden="true" />
  <div class="grow stack">
    <p role={doubts.length > 0 ? 'note' : undefined}>
      <b title={say(STABILITY_MEANING)}>{say(headline)}.</b>
      {say(open || doubts.length === 0 ? meaning : doubts[0].why)}
      {#if doubts.length > 0}
        <button class="link" aria-expanded={open} onclick={() => (open = !open)}>
          {open ? t('result-show-less') : others}
        </button>
      {/if}
    </p>
    {#if open && doubts.length > 0}
      <ul class="stack" aria-label={t('result-doubts')}>
        {#each doubts as { why, remedy }, index (index)}<li>
            {say(why)} <b>{t('result-try')}</b>
            {say(remedy)}
          </li>{/each}
      </ul>
    {/if}
  </div>
</div>
<TimeCheck {result} />
{#each shown as { text, remedy }, index (index)}
  <p class="notice small" role="note">
    {say(text)}
    {#if remedy}<button class="link remedy" onclick={remedy.run}>{t(remedy.label)}</button>{/if}
    {#if index === alwaysShown - 1 && folds}
      <button class="link" aria-expanded={showsAll} onclick={() => (showsAll = !showsAll)}>
        {showsAll ? t('result-fewer-warnings') : t('result-more-warnings', { count: warnings.length - alwaysShown })}
      </button>
    {/if}
  </p>
{/each}
{#if reviewing}<PointingDialog {result} onclose={() => (reviewing = false)} />{/if}

<style>
  .remedy {
    margin-right: 6px;
    font-weight: 700;
  }
  .notice {
    border-radius: 0;
  }
  .stack {
    gap: 4px;
  }
  button {
    font-size: inherit;
  }
</style>
