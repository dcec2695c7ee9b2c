// Declines a project's nouns by the rules in a language's `grammar.ftl`. The code knows no rule of any language.
import { FluentBundle, type FluentFunction, type FluentVariable } from '@fluent/bundle';
import { remembered } from '../remembered';
import { capitalised } from '../wording';
import { ENGLISH, aboutLanguage, grammarOf } from './catalogue';
import type { NounSide } from './message';
import { GENDERS, USUAL_NOUNS, formsSchema, type Forms, type Gender, type Noun, type UsualNoun } from './nouns';

const FUNCTIONS: Record<string, FluentFunction> = {
  MATCHES: ([word, pattern]) => (new RegExp(String(pattern), 'iu').test(String(word)) ? 'yes' : 'no'),
  REPLACE: ([word, pattern, by]) => String(word).replace(new RegExp(String(pattern), 'u'), String(by)),
  LOWER: ([word]) => String(word).toLowerCase(),
};

const rulesOf = remembered((language: string): FluentBundle => {
  const rules = new FluentBundle(aboutLanguage(language).locale, { functions: FUNCTIONS, useIsolating: false });
  rules.addResource(grammarOf(language));
  return rules;
});

/** Empty if the language has no such rule. */
export function byRule(language: string, id: string, values: Record<string, FluentVariable> = {}): string {
  const rules = rulesOf(language);
  const pattern = rules.getMessage(id)?.value;
  return pattern ? rules.formatPattern(pattern, { gender: GENDERS[0], ...values }) : '';
}

/** Those that its nouns have; none in English. */
export function gendersOf(language: string): Gender[] {
  return GENDERS.filter((gender) => byRule(language, 'genders').includes(gender));
}

/** Reads "grave", "taxon/taxa" or "Grab/Gräber/n"; `null` if a word is blank or too long. */
export function formsFrom(text: string, language: string): Forms | null {
  const words = text.split('/').map((word) => word.trim().replace(/\s+/g, ' '));
  const [one, many = byRule(language, 'plural-of', { one }), initial] = words;
  const gender = initial && (GENDERS.find((name) => name.startsWith(initial.toLowerCase())) ?? initial);
  return formsSchema.safeParse({ one, many, ...(gender && { gender }) }).data ?? null;
}

function usualForms(usual: string, language: string): Forms | null {
  return formsFrom(byRule(language, `usual-${usual}`), language);
}

export function usualNoun(usual: UsualNoun): Noun {
  return { one: usual, many: usual, ...usualForms(usual, ENGLISH), usual };
}

/** The plural is not compared where it was only guessed. */
function usualCalled(one: string, many: string | null, language: string): UsualNoun | undefined {
  const all: UsualNoun[] = Object.values(USUAL_NOUNS).flat();
  return all.find((usual) => {
    const forms = usualForms(usual, language);
    return forms?.one === one && (many === null || forms.many === many);
  });
}

/** A typed noun: the usual one of that name in the language or in English, or else the user's own. */
export function nounFrom(text: string, language: string): Noun | null {
  const forms = formsFrom(text, language);
  if (!forms) return null;
  const many = text.includes('/') ? forms.many : null;
  const usual = usualCalled(forms.one, many, language) ?? usualCalled(forms.one, many, ENGLISH);
  return usual ? usualNoun(usual) : { ...forms, own: { [language]: forms } };
}

export function formsOf({ usual, own, ...fallback }: Noun, language: string): Forms {
  const given = own?.[language] ?? (usual && usualForms(usual, language));
  if (given) return given;
  // Projects of format 2 have nouns without a language or a gender.
  const known = usualCalled(fallback.one, null, language);
  return (known && usualForms(known, language)) || fallback;
}

/** What the terms call each noun. An item is the message's `side`. */
export const TERM_NAMES = { object: 'objects', attribute: 'attributes', stage: 'stages' } satisfies Record<
  string,
  NounSide
>;

/** The rule `noun-dem` gives the terms `-dem-object` and `-Dem-object`, and `nouns` gives `-objects` and `-Objects`. */
export function termsFor(name: string, forms: Forms, language: string): [id: string, text: string][] {
  return grammarOf(language).body.flatMap(({ id }): [string, string][] => {
    const [, plural, before] = /^noun(s?)(?:-(.+))?$/.exec(id) ?? [];
    if (plural === undefined) return [];
    const [term, text] = [`${before ? `${before}-` : ''}${name}${plural}`, byRule(language, id, forms)];
    return [
      [`-${term}`, text],
      [`-${capitalised(term)}`, capitalised(text)],
    ];
  });
}
