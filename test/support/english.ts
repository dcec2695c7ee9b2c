import { wordsIn } from '../../core/language/words';

/** With the plain nouns. */
export const english = wordsIn('en');
export const { say, t } = english;
