// Where messages become words. Only the window, the command and the exports choose a language; all else is handed `Words`.
import type { FluentVariable } from '@fluent/bundle';
import { remembered } from '../remembered';
import { capitalised, compareLabels } from '../wording';
import { LocalNumber, bundleFor } from './bundle';
import { aboutLanguage, languageFor } from './catalogue';
import { message, type Code, type Message, type Phrase, type NounSide, type ValuesOf } from './message';
import { PLAIN_NOUNS, type EraNames, type Nouns } from './nouns';

export interface Words {
  language: string;
  say(this: void, phrase: Phrase): string;
  /** Short for `say(message(code, values))`. */
  t<C extends Code>(this: void, code: C, ...values: ValuesOf<C>): string;
  /** For sorting what the reader sees. */
  compare(this: void, a: string, b: string): number;
}

/** What a project has chosen of its wording. */
export interface Usage {
  nouns: Nouns;
  eras: EraNames;
}

const listFormat = remembered(
  (locale: string, by: 'and' | 'or') =>
    new Intl.ListFormat(locale, { type: by === 'and' ? 'conjunction' : 'disjunction' }),
);

const wordsWith = remembered((language: string, nouns: Nouns, eras: EraNames): Words => {
  const { locale } = aboutLanguage(language);
  const bundleOf = remembered((side: NounSide) => bundleFor(language, nouns, eras, side));

  function variable(phrase: Phrase): FluentVariable {
    if (typeof phrase === 'number') return new LocalNumber(phrase, locale);
    const isDecimal = typeof phrase === 'object' && 'number' in phrase;
    return isDecimal ? new LocalNumber(phrase.number, locale, phrase.decimals) : say(phrase);
  }

  function worded({ code, values = {} }: Message): string {
    const bundle = bundleOf((values.side ?? 'objects') as NounSide);
    const pattern = bundle.getMessage(code)?.value;
    if (!pattern) throw new Error(`The catalogue ${language} lacks ${code}`);
    const variables = Object.entries(values).map(([name, value]) => [name, variable(value)]);
    return bundle.formatPattern(pattern, Object.fromEntries(variables));
  }

  /** "450 v. Chr." can end a sentence. */
  function withOneFullStop(text: string): string {
    if (!text.includes('..')) return text;
    const abbreviations = [message('era-before'), message('era-after')].map(worded).filter((era) => era.endsWith('.'));
    return abbreviations.reduce((mended, era) => mended.replaceAll(`${era}.`, era), text);
  }

  function say(phrase: Phrase): string {
    if (typeof phrase === 'string') return phrase;
    if (typeof phrase === 'number' || 'number' in phrase) return String(variable(phrase));
    if ('code' in phrase && phrase.nouns && phrase.nouns !== nouns)
      return wordsWith(language, phrase.nouns, eras).say(phrase);
    if ('code' in phrase) return withOneFullStop(worded(phrase));
    if ('capitalised' in phrase) return capitalised(say(phrase.capitalised));
    const [items, { by }] = [phrase.items.map(say), phrase];
    return typeof by === 'string' ? listFormat(locale, by).format(items) : items.join(say(by.separator));
  }

  return {
    language,
    say,
    t: (code, ...values) => say(message(code, ...values)),
    compare: (a, b) => compareLabels(a, b, locale),
  };
});

/** A language that Petrie lacks gives English. */
export function wordsIn(language: string, { nouns, eras }: Usage = { nouns: PLAIN_NOUNS, eras: 'christian' }): Words {
  return wordsWith(languageFor(language), nouns, eras);
}

/** The words of a project's charts, reports and workbooks. */
export function outputWords(project: Usage & { language: string }): Words {
  return wordsIn(project.language, project);
}
