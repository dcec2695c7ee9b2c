// Every sentence is written with "object" and "attribute". Where one is shown, they give way to the project's own nouns.
import { ALL_OBJECTS } from '../../model/choices/analysis';
import type { Project } from '../../model/project';
import { PLAIN_NOUNS, type Nouns } from '../../language/nouns';
import { remembered } from '../../remembered';
import { capitalised } from '../../wording';

export type Say = (sentence: string) => string;

const MENTION = /object|attribute/i;
/** With its article, which may have to change. A word inside an option or a file name is left alone. */
const PLAIN_NOUN = String.raw`(?<![\p{L}_.-])(?:([Aa])n )?([Oo]bject|[Aa]ttribute)(s?)(?![\p{L}_-])`;
const QUOTATION = '“[^”]*”';

/** Every text in these items that holds one of the plain nouns. */
const mentionsIn = remembered((items: readonly object[]): string[] => {
  const texts = (value: unknown): string[] => {
    if (typeof value === 'string') return MENTION.test(value) ? [value] : [];
    return value && typeof value === 'object' ? Object.values(value).flatMap(texts) : [];
  };
  return texts(items);
});

/** What the user wrote, such as a type called "Iron object". The bare noun is no clue, so only quotation marks shield that. */
function usersTexts({ title, objects, attributes, fields, analyses, annotations }: Project): string[] {
  const texts = [
    ...[objects, attributes, fields, annotations].flatMap(mentionsIn),
    ...[title, ...analyses.map(({ name }) => name)].filter((name) => name !== ALL_OBJECTS && MENTION.test(name)),
  ];
  return [...new Set(texts)]
    .filter((text) => !/^(object|attribute)s?$/i.test(text))
    .sort((a, b) => b.length - a.length);
}

function reworded(nouns: Nouns, article: string | undefined, plain: string, plural: string): string {
  const noun = /^o/i.test(plain) ? nouns.objects : nouns.attributes;
  const word = plural ? noun.many : noun.one;
  // "A unit" and "a US" begin with the sound of a consonant.
  const before = article ? `${article}${/^(?!uni|us|eu)[aeiou]/i.test(word) ? 'n' : ''} ` : '';
  return before + (/^[A-Z]/.test(plain) ? capitalised(word) : word);
}

/** "An object’s attributes" becomes "A grave’s types". The user's own texts stay as they are. */
export const ownWords = remembered((project: Project): Say => {
  const { nouns } = project;
  if (JSON.stringify(nouns) === JSON.stringify(PLAIN_NOUNS)) return (sentence) => sentence;
  const shielded = usersTexts(project).map((text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  const pattern = new RegExp([QUOTATION, ...shielded, PLAIN_NOUN].join('|'), 'gu');
  return (sentence) =>
    sentence.replace(pattern, (match, article: string | undefined, plain: string | undefined, plural: string) =>
      plain ? reworded(nouns, article, plain, plural) : match,
    );
});
