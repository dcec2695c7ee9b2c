import { message } from '../../language/message';
import type { Properties } from '../../model/project';
import { set, type Edit } from '../edit';

/** The nouns, the names of the eras, or the language of what is exported. */
export function changeWording(wording: Partial<Pick<Properties, 'nouns' | 'eras' | 'language'>>): Edit {
  return { label: message('wording-edit'), commands: [set(wording)] };
}
