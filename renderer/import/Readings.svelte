<script lang="ts">
  import type { Message } from '../../core/language/message';
  import type { Nouns } from '../../core/language/nouns';
  import type { Words } from '../../core/language/words';
  import type { Outcome, Remedy } from '../../core/model/files/imported';
  import { offeredBy, type Question } from './question';

  interface Props {
    question: Question;
    words: Words;
    /** Where none are settled, each reading has those that suit it. */
    nouns: Nouns | null;
    /** `null` for the first reading. */
    onanswer: (remedy: Remedy | null) => void;
  }

  const { question, words, nouns, onanswer }: Props = $props();
  const { say, t } = $derived(words);
  const { doubt, chosen } = $derived(question);
  const offered = $derived(offeredBy(doubt));
  const id = $props.id();
</script>

{#snippet card({ size, objects, attributes }: Outcome, remedy: Remedy | null, key: string)}
  {@const inNouns = (text: Message): string => say({ ...text, nouns: nouns ?? size.nouns })}
  <button
    class="card"
    aria-pressed={remedy === chosen}
    aria-labelledby="{key}-label"
    aria-describedby="{key}-outcome"
    onclick={() => onanswer(remedy)}
  >
    <span class="outcome" id="{key}-outcome">
      <strong>{inNouns(size)}</strong>
      {#each [objects, attributes].map(inNouns) as labels, at (at)}
        <span class="small labels" title={labels}>{labels}</span>
      {/each}
    </span>
    <span class="small label" id="{key}-label">{remedy ? inNouns(remedy.label) : t('preview-first-reading')}</span>
  </button>
{/snippet}

<div class="stack question" role="group" aria-labelledby={id}>
  <div class="row wrap">
    <p class="grow">
      <strong {id}>{t('preview-question')}</strong>
      <span class="muted">{t('preview-question-about')}</span>
    </p>
    {#each offered.filter(({ outcome }) => !outcome) as remedy, at (at)}
      <button class="other" aria-pressed={remedy === chosen} onclick={() => onanswer(remedy)}>
        {say(remedy.label)}
      </button>
    {/each}
  </div>
  <div class="cards">
    {#if doubt.outcome}{@render card(doubt.outcome, null, `${id}-first`)}{/if}
    {#each offered as remedy, at (at)}
      {#if remedy.outcome}{@render card(remedy.outcome, remedy, `${id}-${at}`)}{/if}
    {/each}
  </div>
</div>

<style>
  .question {
    flex: none;
    gap: 4px;
  }
  .other {
    min-height: 24px;
    padding-block: 0;
  }
  .cards {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: 14px;
  }
  .card {
    position: relative;
    flex-direction: column;
    align-items: stretch;
    justify-content: space-between;
    gap: 1px;
    padding: 5px 10px 5px 32px;
    text-align: left;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .card::before {
    content: '';
    position: absolute;
    top: 8px;
    left: 10px;
    width: 14px;
    height: 14px;
    border: 1px solid var(--line-strong);
    border-radius: 50%;
  }
  .card[aria-pressed='true']::before {
    border: 4px solid var(--accent);
  }
  .outcome {
    display: flex;
    flex-direction: column;
  }
  .labels {
    display: -webkit-box;
    overflow: hidden;
    line-height: 1.35;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
  .label {
    color: var(--accent);
  }
</style>
