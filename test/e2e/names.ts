// Controls are found by their role and the id of their message, so no test breaks when a label is reworded or translated.
import { readCatalogue, variablesOf } from '../../build/catalogues/read';
import { usualNoun } from '../../core/language/grammar';
import { PLAIN_NOUNS, USUAL_NOUNS } from '../../core/language/nouns';
import { wordsIn } from '../../core/language/words';
import { remembered } from '../../core/remembered';

const ANYTHING = '\uffff';
const catalogueOf = remembered((language) => readCatalogue(language));

/** No test need say what its project calls the rows and columns. */
const USAGES = USUAL_NOUNS.objects.flatMap((objects) =>
  USUAL_NOUNS.attributes.map((attributes) => ({
    nouns: { ...PLAIN_NOUNS, objects: usualNoun(objects), attributes: usualNoun(attributes) },
    eras: 'christian',
  })),
);

export const isCode = (name) => catalogueOf('en').needs.has(name);

/** A pattern for the message. A value that is not given may be anything. */
export function patternOf(language, code, values = {}) {
  const open = variablesOf(catalogueOf(language), code, 'variables').map((name) => [name, ANYTHING]);
  const phrase = { code, values: { ...Object.fromEntries(open), side: 'objects', ...values } };
  const texts = new Set(USAGES.map((usage) => wordsIn(language, usage).say(phrase)));
  const patterns = [...texts].map((text) =>
    text
      .replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
      .replace(/\s/g, '\\s')
      .replaceAll(ANYTHING, '.+'),
  );
  return new RegExp(`^\\s*(?:${patterns.join('|')})\\s*$`);
}
