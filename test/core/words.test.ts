import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rangeText } from '../../core/dates/years';
import { LANGUAGES, aboutLanguage, languageFor } from '../../core/language/catalogue';
import { formsOf, nounFrom, termsFor } from '../../core/language/grammar';
import { amount, either, fixed, listed, message, percent, quoted } from '../../core/language/message';
import { PLAIN_NOUNS } from '../../core/language/nouns';
import { wordsIn } from '../../core/language/words';

const inEach = (phrase, usage) => ['en', 'de', 'fr'].map((language) => wordsIn(language, usage).say(phrase));

test.each([
  [1521, ['1,521', '1.521', '1\u202f521']],
  [fixed(-0.5, 2), ['−0.50', '−0,50', '−0,50']],
  [fixed(-0.001, 2), ['0.00', '0,00', '0,00']],
  [amount(12.3456), ['12.35', '12,35', '12,35']],
  [amount(0.0004), ['0.0004', '0,0004', '0,0004']],
  [percent(0.5), ['50%', '50\u00a0%', '50\u00a0%']],
  [percent(0.999), ['>99%', '>99\u00a0%', '>99\u00a0%']],
  [message('report-stage', { name: 'LT A' }), ['Stage LT A', 'Stufe LT A', 'Étape LT A']],
  [message('report-stage', { name: 'Phase 1' }), ['Phase 1', 'Phase 1', 'Phase 1']],
  [quoted('a : b'), ['“a : b”', '„a : b“', '«\u00a0a : b\u00a0»']],
  [listed(['a', 'b', 'c']), ['a, b and c', 'a, b und c', 'a, b et c']],
  [listed(['a', 'b', 'c', 'd'], 2), ['a, b and 2 more', 'a, b und 2 weitere', 'a, b et 2 autres']],
  [either(['a', 'b']), ['a or b', 'a oder b', 'a ou b']],
  [rangeText({ from: -450, to: -400 }), ['450–400 BC', '450–400 v. Chr.', '450-400 av. J.-C.']],
  [rangeText({ from: 1762, to: 1820 }), ['AD 1762–1820', '1762–1820 n. Chr.', '1762-1820 apr. J.-C.']],
])('%j is written as each language writes it', (phrase, expected) => expect(inEach(phrase)).toEqual(expected));

test('the common era has names of its own', () => {
  expect(inEach(rangeText({ from: -50, to: 25 }), { nouns: PLAIN_NOUNS, eras: 'common' })).toEqual([
    '50 BCE – 25 CE',
    '50 v. u. Z. – 25 u. Z.',
    '50 av. n. è. - 25 de n. è.',
  ]);
});

test('a sentence that ends in an abbreviation has one full stop', () => {
  const span = rangeText({ from: -450, to: -400 });
  expect(wordsIn('de').t('report-estimated', { span })).toBe('Geschätzte Zeitspanne: 450–400 v. Chr.');
});

test('what the user wrote is never taken for a part of the message', () => {
  const odd = fc.oneof(fc.string(), fc.constantFrom('{ -object }', '$& object', 'a ; b', 'etc.. and', 'Stage 1'));
  fc.assert(
    fc.property(odd, fc.constantFrom(...LANGUAGES), (text, language) => {
      expect(wordsIn(language).say(message('bracketed', { text, aside: quoted(text) }))).toContain(`${text} (`);
    }),
  );
});

test.each([
  [['de-AT', 'en'], 'de'],
  [['nl', 'fr_CA'], 'fr'],
  [['tlh'], 'en'],
  [['constructor'], 'en'],
])('a system that prefers %j gets %s', (wanted, expected) => expect(languageFor(...wanted)).toBe(expected));

test('each language has a name and a locale that Intl knows', () => {
  for (const language of LANGUAGES) {
    const { name, locale } = aboutLanguage(language);
    expect([name === language, Intl.NumberFormat.supportedLocalesOf(locale)]).toEqual([false, [locale]]);
  }
});

test.each([
  ['en', 'cemetery', 'cemeteries'],
  ['en', 'trench', 'trenches'],
  ['en', 'survey', 'surveys'],
  ['en', 'locus / loci', 'loci'],
  ['de', 'Siedlung', 'Siedlungen'],
  ['de', 'Hügel', 'Hügel'],
  ['fr', 'niveau', 'niveaux'],
  ['en', '', undefined],
  ['en', 'locus/', undefined],
  ['de', 'Haus/Häuser/x', undefined],
])('in %s, the plural of %j is %s', (language, text, many) => expect(nounFrom(text, language)?.many).toBe(many));

test('a usual noun is translated, whichever language it was typed in, and any other stays', () => {
  const words = (noun) => ['en', 'de', 'fr'].map((language) => formsOf(noun, language).many);
  expect(words(nounFrom('grave', 'de'))).toEqual(['graves', 'Gräber', 'tombes']);
  expect(words(nounFrom('Befund', 'de'))).toEqual(['features', 'Befunde', 'structures']);
  expect(words(nounFrom('Stufe', 'en'))).toEqual(['Stufes', 'Stufen', 'Stufes']);
  expect(words(nounFrom('barrow', 'en'))).toEqual(['barrows', 'barrows', 'barrows']);
});

test.each([
  ['en', 'assemblage', { '-An-object': 'An assemblage', '-objects': 'assemblages' }],
  ['en', 'unit', { '-an-object': 'a unit' }],
  ['de', 'Grab', { '-des-object': 'des Grabes', '-den-objects': 'den Gräbern', '-Kein-object': 'Kein Grab' }],
  ['de', 'Schicht', { '-eines-object': 'einer Schicht', '-im-object': 'in der Schicht' }],
  ['de', 'Typ', { '-leit-objects': 'Leittypen', '-einen-object': 'einen Typ' }],
  ['de', 'Haus/Häuser/n', { '-jedes-object': 'jedes Hauses', '-dative-objects': 'Häusern' }],
  ['fr', 'tombe', { '-du-object': 'de la tombe', '-tous-objects': 'toutes les tombes', '-e-object': 'e' }],
  ['fr', 'horizon', { '-Le-object': 'L’horizon', '-ce-object': 'cet horizon', '-de-objects': 'd’horizons' }],
])('in %s, %s is declined', (language, text, expected) => {
  const forms = formsOf(nounFrom(text, language), language);
  expect(Object.fromEntries(termsFor('object', forms, language))).toMatchObject(expected);
});
