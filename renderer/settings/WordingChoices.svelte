<script lang="ts">
  import { changeWording } from '../../core/edits/records/wording';
  import { LANGUAGES, aboutLanguage } from '../../core/language/catalogue';
  import { ERA_NAMES, type EraNames } from '../../core/language/nouns';
  import { wordsIn } from '../../core/language/words';
  import { t, workspace } from '../state/workspace.svelte';
  import Choice from '../ui/Choice.svelte';
  import NounChoices from './NounChoices.svelte';

  const { nouns, eras } = $derived(workspace.project);
  const { language } = $derived(workspace.outputWords);
  const eraOptions = $derived(
    ERA_NAMES.map((names): [EraNames, string] => [
      names,
      wordsIn(language, { nouns, eras: names }).t('wording-era-pair'),
    ]),
  );
</script>

<details>
  <summary>{t('wording-title')}</summary>
  <div class="stack">
    <NounChoices
      {nouns}
      {language}
      sides={['objects', 'attributes', 'stages']}
      onchange={(next) => workspace.edit(changeWording({ nouns: next }))}
    />
    <Choice
      label={t('wording-language')}
      title={t('wording-language-help')}
      value={language}
      options={LANGUAGES.map((tag): [string, string] => [tag, aboutLanguage(tag).name])}
      onchange={(tag) => workspace.edit(changeWording({ language: tag }))}
    />
    <Choice
      label={t('wording-eras')}
      value={eras}
      options={eraOptions}
      onchange={(names) => workspace.edit(changeWording({ eras: names }))}
    />
  </div>
</details>

<style>
  div {
    margin-top: 8px;
  }
</style>
