import { message } from '../../core/language/message';
import { Problem } from '../../core/problem';

/** For a stored picture that cannot be drawn. It could when it was read, so the project file was changed elsewhere. */
export function refuseDamaged(): never {
  throw new Problem(message('picture-stored-damaged'));
}
