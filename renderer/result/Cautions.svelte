<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { STABILITY_MEANING, verdictOf } from '../../core/interpretation/verdict';
  import { otherWarnings } from '../../core/interpretation/words/statements';
  import type { Phrase } from '../../core/language/message';
  import { say, t, workspace } from '../state/workspace.svelte';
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
  let [open, showsAll] = $state([false, false]);
  const warnings = $derived([
    ...otherWarnings(workspace.project, result).flatMap(({ code, text }) => (except.includes(code) ? [] : [text])),
    ...more,
  ]);
  const folds = $derived(warnings.length > MOST_OPEN);
  const shown = $derived(folds && !showsAll ? warnings.slice(0, 1) : warnings);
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
{#each shown as warning, index (index)}
  <p class="notice small" role="note">
    {say(warning)}
    {#if index === 0 && folds}
      <button class="link" aria-expanded={showsAll} onclick={() => (showsAll = !showsAll)}>
        {showsAll ? t('result-fewer-warnings') : t('result-more-warnings', { count: warnings.length - 1 })}
      </button>
    {/if}
  </p>
{/each}

<style>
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
