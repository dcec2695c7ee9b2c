// A catalogue with a project's nouns as its terms, and with the functions that its messages may call.
import { FluentBundle, FluentNumber, type FluentFunction, type FluentValue } from '@fluent/bundle';
import { remembered } from '../remembered';
import { aboutLanguage, messagesOf } from './catalogue';
import { TERM_NAMES, byRule, formsOf, termsFor } from './grammar';
import type { NounSide } from './message';
import { GENDERS, type EraNames, type Forms, type Nouns } from './nouns';

const numberFormat = remembered(
  (locale: string, decimals: number | undefined) =>
    new Intl.NumberFormat(locale, {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      signDisplay: 'negative' as 'auto',
    }),
);
const pluralRules = remembered(
  (locale: string, decimals: number | undefined) => new Intl.PluralRules(locale, { minimumFractionDigits: decimals }),
);

/** A number that can choose a plural, and that is written with a true minus sign. */
export class LocalNumber extends FluentNumber {
  constructor(
    value: number,
    private readonly locale: string,
    decimals?: number,
  ) {
    super(value, { minimumFractionDigits: decimals });
  }

  get isOne(): boolean {
    return pluralRules(this.locale, this.opts.minimumFractionDigits).select(this.value) === 'one';
  }

  override toString(): string {
    return numberFormat(this.locale, this.opts.minimumFractionDigits).format(this.value).replace('-', '−');
  }
}

function plural([count, one, many]: FluentValue[]): FluentValue {
  return count instanceof LocalNumber && count.isOne ? one : many;
}

const STAGE_WORD = /^(stage|phase|period|horizon|stufe|zeitstufe|periode|horizont|étape|période)\s/i;

/** "Stage A", but not "Stage Phase 1". */
function titled(values: FluentValue[]): string {
  const [noun, name] = values.map(String);
  return STAGE_WORD.test(name) ? name : `${noun} ${name}`;
}

/** Translators type plain spaces, and no line may break at these: « ainsi », 50 %. */
function withFixedSpaces(text: string): string {
  return text.replace(/ (?=[:;?!%»])|(?<=«) /g, '\u00a0');
}

export function bundleFor(language: string, nouns: Nouns, eras: EraNames, side: NounSide): FluentBundle {
  const named = Object.entries({ ...TERM_NAMES, item: side });
  const forms: Record<string, Forms> = Object.fromEntries(
    named.map(([name, of]) => [name, formsOf(nouns[of], language)]),
  );
  const counter =
    (name: string): FluentFunction =>
    ([count, rule]) =>
      byRule(language, rule ? `count-${String(rule)}` : 'count', { ...forms[name], count });
  const functions: Record<string, FluentFunction> = {
    ...Object.fromEntries(named.map(([name]) => [`${name.toUpperCase()}S`, counter(name)])),
    PLURAL: plural,
    TITLED: titled,
    COUNT: (values) => `${String(values[0])} ${String(plural(values))}`,
    AGREE: ([name, ...words]) => words[GENDERS.indexOf(forms[String(name)].gender ?? GENDERS[0])] ?? words[0],
    ERAS: () => eras,
  };
  const { locale } = aboutLanguage(language);
  const bundle = new FluentBundle(locale, { functions, useIsolating: false, transform: withFixedSpaces });
  const terms = named.flatMap(([name]) => termsFor(name, forms[name], language));
  bundle.addResource({ body: terms.map(([id, value]) => ({ id, value, attributes: {} })) });
  bundle.addResource(messagesOf(language));
  return bundle;
}
