// The files of `languages`, which the build has gathered.
import { FluentResource } from '@fluent/bundle';
import { remembered } from '../remembered';
import { CATALOGUES } from './generated/catalogues';

export const ENGLISH = 'en';

/** The names of the folders, which are language tags. */
export const LANGUAGES = Object.keys(CATALOGUES);

/** The first of the wanted ones that Petrie speaks, whatever its region; failing that, English. */
export function languageFor(...wanted: string[]): string {
  const tags = wanted.flatMap((tag) => [tag, tag.split(/[-_]/)[0]]);
  return tags.find((tag) => LANGUAGES.includes(tag)) ?? ENGLISH;
}

/** What a language says of itself, for which none of its messages need be read. */
export function aboutLanguage(language: string): { name: string; locale: string } {
  return CATALOGUES[language];
}

export const messagesOf = remembered((language: string) => new FluentResource(CATALOGUES[language].messages));

export const grammarOf = remembered((language: string) => new FluentResource(CATALOGUES[language].grammar));
