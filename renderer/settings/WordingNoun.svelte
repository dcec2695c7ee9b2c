<script lang="ts">
  import { aboutLanguage } from '../../core/language/catalogue';
  import { formsFrom, formsOf, gendersOf, usualNoun } from '../../core/language/grammar';
  import { USUAL_NOUNS, type Forms, type Noun, type UsualNoun } from '../../core/language/nouns';
  import type { NounSide } from '../../core/language/message';
  import { t, workspace } from '../state/workspace.svelte';
  import Choice from '../ui/Choice.svelte';
  import TextField from '../ui/TextField.svelte';

  interface Props {
    side: NounSide;
    noun: Noun;
    /** Those in which a noun of the user's own is asked for. */
    languages: string[];
    onchange: (noun: Noun) => void;
  }

  const { side, noun, languages, onchange }: Props = $props();

  let isTyping = $state(false);
  const usual = $derived(isTyping || noun.own ? undefined : USUAL_NOUNS[side].find((name) => name === noun.usual));
  const options: [UsualNoun | null, string][] = $derived([
    ...USUAL_NOUNS[side].map((name): [UsualNoun, string] => [name, formsOf(usualNoun(name), workspace.language).many]),
    [null, t('wording-other')],
  ]);

  function choose(name: UsualNoun | null): void {
    isTyping = name === null;
    if (name) onchange(usualNoun(name));
  }

  /** A word for one language leaves those of the others. Where there are none, the latest one serves. */
  function reword(language: string, forms: Forms | null): void {
    if (!forms) return;
    const own = { ...noun.own, [language]: forms };
    const isFirstWord = language === languages[0] && forms.one !== formsOf(noun, language).one;
    onchange(isFirstWord ? { ...forms, own } : { ...noun, own });
  }
</script>

<Choice
  label={t(`wording-${side}`)}
  title={t('wording-where-used')}
  value={usual ?? null}
  {options}
  onchange={choose}
/>
{#if !usual}
  {#each languages as language (language)}
    {@const forms = formsOf(noun, language)}
    {@const genders = gendersOf(language)}
    {@const { name } = aboutLanguage(language)}
    <div class="row wrap" role="group" aria-label={t('wording-own', { kind: t(`wording-${side}`), language: name })}>
      <TextField
        label={languages.length > 1 ? t('bracketed', { text: t('wording-one'), aside: name }) : t('wording-one')}
        value={forms.one}
        onchange={(text) => {
          const typed = formsFrom(text, language);
          reword(language, typed && { gender: forms.gender, ...typed });
        }}
      />
      <TextField
        label={t('wording-many')}
        value={forms.many}
        onchange={(text) => {
          const typed = formsFrom(`${forms.one}/${text}`, language);
          reword(language, typed && { ...forms, many: typed.many });
        }}
      />
      {#if genders.length > 0}
        <Choice
          label={t('wording-gender')}
          value={forms.gender ?? genders[0]}
          options={genders.map((gender): [typeof gender, string] => [gender, t(`wording-${gender}`)])}
          onchange={(gender) => reword(language, { ...forms, gender })}
        />
      {/if}
    </div>
  {/each}
{/if}

<style>
  div {
    flex-basis: 100%;
    align-items: end;
  }
  div > :global(*) {
    flex: 1 1 90px;
    min-width: 0;
  }
</style>
